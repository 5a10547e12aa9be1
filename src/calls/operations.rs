//! The kind, the direction and the class of INAP's operations, by their codes.

use crate::inap::Operation;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Entity {
    Ssf,
    Scf,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum OperationKind {
    Trigger,
    TriggerOrEvent,
    Event,
    Report,
    Request,
    Routing,
    Resumption,
    Release,
    ResourceConnect,
    ResourceDisconnect,
    Srf,
    SrfReport,
    Cancel,
    Leg,
    Management,
    Neutral,
}

pub(super) trait Role {
    fn kind(self) -> Option<OperationKind>;
    fn directions(self) -> &'static [(Entity, Entity)];
    fn class(self) -> u8;
    fn opens_dialogue(self) -> bool;
}

impl Role for Operation {
    fn kind(self) -> Option<OperationKind> {
        Some(match self.code() {
            0 | 16 => OperationKind::Trigger,
            1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 80 | 81 | 82 | 83 | 84 | 85 => {
                OperationKind::TriggerOrEvent
            }
            17 | 19 => OperationKind::ResourceConnect,
            18 | 86 => OperationKind::ResourceDisconnect,
            20 | 27 | 28 | 29 | 30 => OperationKind::Routing,
            21 | 33 | 34 | 46 | 55 | 100 | 102 | 136 => OperationKind::Neutral,
            22 => OperationKind::Release,
            23 | 25 | 35 | 45 | 98 | 103 => OperationKind::Request,
            24 => OperationKind::Event,
            26 | 36 | 44 | 96 | 101 | 104 => OperationKind::Report,
            31 | 87 | 88 => OperationKind::Resumption,
            32 | 89 | 90 | 91 | 92 | 93 | 94 | 95 => OperationKind::Leg,
            37 | 38 | 39 | 40 | 41 | 42 | 43 | 54 | 97 | 135 | 139 => OperationKind::Management,
            47 | 48 | 107 | 108 | 110 | 111 => OperationKind::Srf,
            49 | 109 => OperationKind::SrfReport,
            53 => OperationKind::Cancel,
            _ => return None,
        })
    }

    fn directions(self) -> &'static [(Entity, Entity)] {
        match (self.code(), self.kind()) {
            (55, _) | (_, None) => &[],
            (
                0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 24 | 26 | 36 | 40
                | 43 | 44 | 49 | 80 | 81 | 82 | 83 | 84 | 85 | 96 | 101 | 104 | 109 | 139,
                _,
            ) => &[(Entity::Ssf, Entity::Scf)],
            _ => &[(Entity::Scf, Entity::Ssf)],
        }
    }

    fn class(self) -> u8 {
        match (self.returns_result(), self.errors().next().is_some()) {
            _ if self.kind().is_none() => 1,
            (true, true) => 1,
            (false, true) => 2,
            (true, false) => 3,
            (false, false) => 4,
        }
    }

    fn opens_dialogue(self) -> bool {
        matches!(
            self.code(),
            0 | 1
                | 2
                | 3
                | 4
                | 5
                | 6
                | 7
                | 8
                | 9
                | 10
                | 11
                | 12
                | 13
                | 14
                | 15
                | 16
                | 32
                | 37
                | 38
                | 39
                | 40
                | 41
                | 42
                | 43
                | 44
                | 54
                | 80
                | 81
                | 82
                | 83
                | 84
                | 85
                | 89
                | 97
                | 135
                | 139
        )
    }
}
