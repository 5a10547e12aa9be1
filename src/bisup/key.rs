//! The keys that `inspect` gives and `compose` takes, outside a parameter's own fields.

pub(super) const TYPE: &str = "type";
pub(super) const NAME: &str = "name";
pub(super) const CODE: &str = "code";
pub(super) const COMPATIBILITY: &str = "compatibility";
pub(super) const PARAMETERS: &str = "parameters";
pub(super) const FIELDS: &str = "fields";

/// Compatibility octets beyond the defined ones.
pub(super) const EXTENSION_OCTETS: &str = "extension_octets";

/// The second octet of a parameter's name.
pub(super) const EXTENDED_NAME: &str = "extended_name";

/// Content that has no layout, or does not fit it.
pub(super) const CONTENT: &str = "content";

/// The `type` or `name` of an item that the standard does not define.
pub(super) const UNKNOWN: &str = "unknown";
