//! Tables 1 and 2 of Q.1237, cell by cell.

use ss7wire::common::CauseValue;
use ss7wire::inap::cs3::EventTypeBcsm;
use ss7wire::inap::detection_point::PointInCall::{self, *};
use ss7wire::inap::detection_point::Transition::{self, DetectionPoint, Exception};

use crate::support::shared;

const ROUTE: Transition = DetectionPoint(EventTypeBcsm::ROUTE_SELECT_FAILURE);
const O_BUSY: Transition = DetectionPoint(EventTypeBcsm::O_CALLED_PARTY_BUSY);
const T_BUSY: Transition = DetectionPoint(EventTypeBcsm::T_BUSY);

struct Table {
    /// What stands before its first row in the text.
    title: &'static str,
    columns: [&'static [PointInCall]; 4],
    rows: [(u8, [Transition; 4]); 6],
}

const TABLES: [Table; 2] = [
    Table {
        title: "Tableau 1/Q.1237",
        columns: [
            &[
                AuthorizeOriginationAttempt,
                CollectInformation,
                AnalyseInformation,
                SelectRoute,
                AuthorizeCallSetup,
            ],
            &[SendCall, OAlerting],
            &[OActive],
            &[OSuspended],
        ],
        rows: [
            (35, [Exception, O_BUSY, Exception, Exception]),
            (36, [ROUTE, ROUTE, Exception, Exception]),
            (37, [ROUTE, ROUTE, Exception, Exception]),
            (45, [Exception, O_BUSY, Exception, Exception]),
            (73, [ROUTE, ROUTE, Exception, Exception]),
            (93, [ROUTE, ROUTE, Exception, Exception]),
        ],
    },
    Table {
        title: "Tableau 2/Q.1237",
        // Note 2 takes Authorize_Termination_Attempt out of the first column.
        columns: [&[SelectFacility, PresentCall], &[TAlerting], &[TActive], &[TSuspended]],
        rows: [
            (35, [T_BUSY, T_BUSY, Exception, Exception]),
            (36, [Exception; 4]),
            (37, [Exception; 4]),
            (45, [T_BUSY, T_BUSY, Exception, Exception]),
            (73, [Exception; 4]),
            (93, [Exception; 4]),
        ],
    },
];

#[test]
fn each_cause_gives_its_cell_or_nothing() {
    for table in &TABLES {
        for cause in 0..=u8::MAX {
            let row = table.rows.iter().find(|(number, _)| *number == cause);
            for (column, points) in table.columns.iter().enumerate() {
                for point in *points {
                    let cell = row.map(|(_, cells)| cells[column]);
                    assert_eq!(point.on_release(CauseValue::new(cause)), cell, "{cause} in {point:?}");
                }
            }
        }
    }
}

#[test]
fn a_call_that_is_not_yet_authorized_is_never_busy() {
    for (cause, _) in TABLES[1].rows {
        assert_eq!(AuthorizeTerminationAttempt.on_release(CauseValue::new(cause)), Some(Exception));
    }
}

#[test]
fn the_rows_are_those_of_the_text() {
    let Some(path) = shared("specs/q1237-cs3-broadband.fr.txt") else { return };
    let text = std::fs::read_to_string(path).unwrap();
    for table in &TABLES {
        let body = text.split_once(table.title).unwrap().1.split_once("NOTE 1").unwrap().0;
        let mut rows: Vec<(u8, Vec<Transition>)> = Vec::new();
        // A cell that was broken over two lines is known by its first half.
        for word in body.split_whitespace() {
            let cell = match word {
                "Exception" => Exception,
                "Route_Select_" => ROUTE,
                "O_Called_Party" => O_BUSY,
                "T_Busy" => T_BUSY,
                _ => {
                    rows.extend(word.parse().map(|cause| (cause, Vec::new())));
                    continue;
                }
            };
            rows.last_mut().unwrap().1.push(cell);
        }
        assert_eq!(rows, table.rows.map(|(cause, cells)| (cause, cells.to_vec())), "{}", table.title);
    }
}
