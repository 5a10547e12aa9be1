//! Positions on the earth. Degrees are shown with six decimals, which give the same octets back.

use core::fmt;

use super::after;
use crate::Encode;
use crate::common::number::layout::{PRESENTATION, SCREENING};
use crate::common::{Presentation, Screening};
use crate::encode::Writer;
use crate::format::parts::{Octets, Packed, Parts, Perhaps, Repeated, Row, Scaled, Switch, Text};
use crate::format::{Subfield, code_point, view};

code_point! {
    /// How a place is described (Q.763 3.88).
    pub struct Shape(u8) {
        POINT = 0 => "point",
        POINT_WITH_UNCERTAINTY = 1 => "point_with_uncertainty",
        POINT_WITH_ALTITUDE = 2 => "point_with_altitude",
        ELLIPSE = 3 => "ellipse",
        CIRCLE_SECTOR = 4 => "circle_sector",
        POLYGON = 5 => "polygon",
    }
    assigned 64..=126;
}

/// The steps in 90 degrees of latitude, and in 180 of longitude.
const STEPS: i64 = 1 << 23;

/// Whether the angle's top bit is set, and the 23 bits below it.
fn angle(octets: &[u8]) -> (bool, i64) {
    let bits = i64::from(Subfield::octets("", 0, 3).get(octets));
    (bits >= STEPS, bits % STEPS)
}

/// Latitude has a sign and a magnitude, and longitude is in two's complement.
fn longitude_steps(octets: &[u8]) -> i64 {
    let (is_west, steps) = angle(octets);
    if is_west { steps - STEPS } else { steps }
}

/// Shows the lowest millionth of a degree that lies inside the step.
fn show_degrees(is_negated: bool, steps: i64, span: i64, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let millionths = (steps * span * 1_000_000 + STEPS - 1).div_euclid(STEPS);
    let (sign, size) = (if is_negated || millionths < 0 { "-" } else { "" }, millionths.abs());
    write!(f, "{sign}{}.{:06}", size / 1_000_000, size % 1_000_000)
}

/// The step that holds `degrees`, if they are within `span` either way.
fn step_of(degrees: f64, span: f64) -> Option<i64> {
    let exact = degrees * STEPS as f64 / span;
    (degrees.abs() <= span).then(|| exact as i64 - i64::from((exact as i64) as f64 > exact))
}

fn write_angle(bits: i64, writer: &mut Writer<'_>) {
    let [.., high, middle, low] = bits.to_be_bytes();
    writer.put_array([high, middle, low]);
}

fn write_latitude(degrees: f64, writer: &mut Writer<'_>) -> Option<()> {
    let south = if degrees.is_sign_negative() { STEPS } else { 0 };
    step_of(degrees.abs(), 90.0).map(|steps| write_angle(south | steps.min(STEPS - 1), writer))
}

fn write_longitude(degrees: f64, writer: &mut Writer<'_>) -> Option<()> {
    step_of(degrees, 180.0).map(|steps| write_angle(steps, writer))
}

const LATITUDE: Text = Text {
    name: "latitude",
    form: "degrees north, from \"-90\" to \"90\"",
    coding: "a south bit, then steps of 90/2^23 degrees",
    len: 3..=3,
    first_invalid: |_| None,
    show: |octets, f| show_degrees(angle(octets).0, angle(octets).1, 90, f),
    write: |text, writer| write_latitude(text.parse().ok()?, writer),
    samples: &["0", "51.4779", "-33.8568"],
};

const LONGITUDE: Text = Text {
    name: "longitude",
    form: "degrees east, from \"-180\" to \"180\"",
    coding: "signed steps of 360/2^24 degrees",
    show: |octets, f| show_degrees(false, longitude_steps(octets), 180, f),
    write: |text, writer| write_longitude(text.parse().ok()?, writer),
    ..LATITUDE
};

const UNCERTAINTY: Scaled = Scaled {
    name: "uncertainty",
    unit: "m",
    rule: "K stands for 10 * (1.1^K - 1) metres",
    len: 1,
    valid: 0..=127,
    quantity: |code| ((0..code).fold(10.0, |power, _| power * 1.1) - 9.5) as i64,
    rounds_up: true,
};

/// A point on the earth.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    /// Degrees north of the equator.
    pub latitude: f64,
    /// Degrees east of Greenwich.
    pub longitude: f64,
}

impl Point {
    fn of(octets: &[u8]) -> Self {
        let (is_south, steps) = angle(octets);
        let latitude = steps as f64 * if is_south { -90.0 } else { 90.0 } / STEPS as f64;
        Self { latitude, longitude: longitude_steps(after(octets, 3)) as f64 * 180.0 / STEPS as f64 }
    }

    fn write(self, uncertainty: u32, writer: &mut Writer<'_>) {
        if write_latitude(self.latitude, writer).is_none() {
            LATITUDE.refuse(writer.position(), writer);
        }
        if write_longitude(self.longitude, writer).is_none() {
            LONGITUDE.refuse(writer.position(), writer);
        }
        UNCERTAINTY.put(uncertainty.into(), writer);
    }
}

const POINT: Row = Row(&[&LATITUDE, &LONGITUDE]);
const MAP_SHAPE: Packed<1> = Packed(&[
    Subfield::code("shape", 0, 0xF0, &Shape::TABLE).without(&[0, 2, 3, 4, 5]).or(1),
    Subfield::spare("spare", 0, 0x0F),
]);
const GEOGRAPHICAL: Parts = Parts::new("geographical_information", &[&MAP_SHAPE, &POINT, &UNCERTAINTY]);

view! {
    /// MAP's position: a shape (always `10`), a latitude (3 octets), a longitude (3) and an uncertainty (1).
    pub struct GeographicalInformation: Parts = GEOGRAPHICAL;
}

impl GeographicalInformation<'_> {
    /// The centre of the circle.
    pub fn point(&self) -> Point {
        Point::of(after(self.content, 1))
    }

    /// The radius of the circle, in metres.
    pub fn uncertainty(&self) -> u64 {
        UNCERTAINTY.get(after(self.content, 7)).unsigned_abs()
    }

    /// A builder for a circle whose radius is at least `uncertainty` metres.
    pub fn builder(point: Point, uncertainty: u32) -> impl Encode + Copy {
        GEOGRAPHICAL.builder(move |writer| {
            MAP_SHAPE.put([], writer);
            point.write(uncertainty, writer);
        })
    }
}

const SHOWN: Subfield = PRESENTATION.at(0);
const SCREENED: Subfield = SCREENING.at(0);
const RESTRICTIONS: Packed<1> = Packed(&[Subfield::spare("spare", 0, 0xF0), SHOWN, SCREENED]);
const SHAPE: Subfield = Subfield::code("shape", 0, 0x7F, &Shape::TABLE).or(1);
const SHAPE_OCTET: Packed<1> = Packed(&[Subfield::extension("extension", 0), SHAPE]);
const PERCENT: Subfield = Subfield::number("confidence", 0, 0xFF).within(0, 100).unit("%");
const CONFIDENCE: Packed<1> = Packed(&[PERCENT]);

/// A field whose scale was not found, so it is shown as it is coded.
const fn code(name: &'static str, octet: usize) -> Subfield {
    Subfield::octets(name, octet, 1)
}

const ALTITUDE: Packed<3> = Packed(&[
    Subfield::flag("below_ellipsoid", 0, 0x80),
    Subfield::octets("altitude", 0, 2).starting_at(0x7F),
    code("altitude_uncertainty_code", 2),
]);
const ELLIPSE: Packed<3> =
    Packed(&[code("major_radius_code", 0), code("minor_radius_code", 1), code("orientation_code", 2)]);
const SECTOR: Packed<3> =
    Packed(&[code("radius_code", 0), code("offset_code", 1), code("included_angle_code", 2)]);
const SHAPES: Switch = Switch {
    head: SHAPE_OCTET,
    mask: 0x7F,
    cases: &[
        // A location that is not available need have no point.
        (0, &Perhaps { key: LATITUDE.name, part: &POINT, otherwise: &Row(&[]) }),
        (1, &Row(&[&POINT, &UNCERTAINTY, &CONFIDENCE])),
        (2, &Row(&[&POINT, &UNCERTAINTY, &ALTITUDE, &CONFIDENCE])),
        (3, &Row(&[&POINT, &ELLIPSE, &CONFIDENCE])),
        (4, &Row(&[&POINT, &SECTOR, &CONFIDENCE])),
        (5, &Row(&[&Repeated { name: "points", item: &POINT, has_count: true }, &CONFIDENCE])),
    ],
    otherwise: Some(&Octets { name: "description", usual: 0 }),
};
const GEODETIC: Parts = Parts::new("geodetic_location", &[&RESTRICTIONS, &SHAPES]);

view! {
    /// ISUP's calling geodetic location (Q.763 3.88), which is also MAP's geodetic information.
    ///
    /// ```text
    /// octet 1   4-3 presentation, 2-1 screening
    /// octet 2   8 set, 7-1 shape
    /// then      the shape's fields
    /// ```
    #[doc(alias = "CallingGeodeticLocation", alias = "GeodeticInformation")]
    pub struct GeodeticLocation: Parts = GEODETIC;
}

impl<'a> GeodeticLocation<'a> {
    /// Who may see the location.
    pub fn presentation(&self) -> Presentation {
        SHOWN.get_u8(self.content).into()
    }

    /// Who vouches for the location.
    pub fn screening(&self) -> Screening {
        SCREENED.get_u8(self.content).into()
    }

    /// How the place is described.
    pub fn shape(&self) -> Shape {
        SHAPE.after(1).get_u8(self.content).into()
    }

    /// The corners of a polygon, or the one point of any other known shape.
    pub fn points(&self) -> impl Iterator<Item = Point> + Clone + use<'a> {
        let (start, count) = match self.shape().value() {
            ..=4 => (2, 1),
            5 => (3, usize::MAX),
            _ => (2, 0),
        };
        after(self.content, start).chunks_exact(6).take(count).map(Point::of)
    }

    /// The uncertainty in metres, if the shape has one.
    pub fn uncertainty(&self) -> Option<u64> {
        matches!(self.shape().value(), 1 | 2).then(|| UNCERTAINTY.get(after(self.content, 8)).unsigned_abs())
    }

    /// How likely it is, in per cent, that the caller is inside the shape. A bare point has none.
    pub fn confidence(&self) -> Option<u8> {
        self.content.last().copied().filter(|_| matches!(self.shape().value(), 1..=5))
    }

    /// A builder for a circle whose radius is at least `uncertainty` metres: the one shape that MAP has.
    pub fn builder(
        presentation: Presentation,
        screening: Screening,
        point: Point,
        uncertainty: u32,
        confidence: u8,
    ) -> impl Encode + Copy {
        GEODETIC.builder(move |writer| {
            RESTRICTIONS
                .put([(&SHOWN, presentation.value().into()), (&SCREENED, screening.value().into())], writer);
            SHAPE_OCTET.put([], writer);
            point.write(uncertainty, writer);
            writer.put_u8(confidence);
        })
    }
}
