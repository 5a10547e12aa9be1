//! The tags of Q.773, and the two abstract syntaxes of its dialogue PDUs.

use crate::ber::Tag;

pub const OTID: Tag = Tag::application(8);
pub const DTID: Tag = Tag::application(9);
pub const P_ABORT_CAUSE: Tag = Tag::application(10);
pub const DIALOGUE: Tag = Tag::application(11);
pub const COMPONENTS: Tag = Tag::application(12);

pub const LINKED_ID: Tag = Tag::context(0);
/// A NULL in the place of the linked id (X.880).
pub const NO_LINKED_ID: Tag = Tag::context(1);

/// A request, and in its own syntax a unidirectional dialogue.
pub const REQUEST: Tag = Tag::application(0);
pub const RESPONSE: Tag = Tag::application(1);
pub const DIALOGUE_ABORT: Tag = Tag::application(4);

pub const PROTOCOL_VERSION: Tag = Tag::context(0);
pub const ABORT_SOURCE: Tag = Tag::context(0);
pub const APPLICATION_CONTEXT: Tag = Tag::context(1);
pub const RESULT: Tag = Tag::context(2);
pub const DIAGNOSTIC: Tag = Tag::context(3);
pub const USER_INFORMATION: Tag = Tag::context(30);

// The members of an EXTERNAL (X.690 8.18) that have no tag in `Tag`.
pub const DESCRIPTOR: Tag = Tag::universal(7);
pub const SINGLE_TYPE: Tag = Tag::context(0);
pub const OCTET_ALIGNED: Tag = Tag::context(1);
pub const ARBITRARY: Tag = Tag::context(2);

/// 0.0.17.773.1.1.1
pub const STRUCTURED_SYNTAX: [u8; 7] = [0x00, 0x11, 0x86, 0x05, 1, 1, 1];
/// 0.0.17.773.1.2.1
pub const UNIDIRECTIONAL_SYNTAX: [u8; 7] = [0x00, 0x11, 0x86, 0x05, 1, 2, 1];

/// The protocol version that offers version 1 alone: one bit, set.
pub const VERSION_1: [u8; 4] = [0x80, 2, 7, 0x80];
