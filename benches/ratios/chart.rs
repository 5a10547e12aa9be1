//! The rows that have a target, as an SVG bar chart.

use crate::row::Row;
use crate::tables::times;
use crate::work::Sense;

const WIDTH: f64 = 940.0;
const ROW_HEIGHT: f64 = 22.0;
const MARGIN: f64 = 16.0;
const BARS_START: f64 = 430.0;
const BARS_WIDTH: f64 = 400.0;

const MET: &str = "#2a6fb0";
const MISSED: &str = "#d9731a";
const INK: &str = "#1f2328";
const FAINT: &str = "#59636e";

pub fn draw(rows: &[Row]) -> String {
    let mut chart = Chart { body: String::new(), y: 6.0 };
    chart.panel(rows, Sense::Faster, "Times as fast as the peer: longer is better (logarithmic scale)");
    chart.panel(rows, Sense::Within, "Cost over a baseline: shorter is better");
    chart.y += ROW_HEIGHT;
    chart.legend();
    let (body, height) = (chart.body, chart.y + MARGIN);
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{WIDTH}' height='{height}' viewBox='0 0 {WIDTH} {height}' \
         font-family='sans-serif' font-size='12' role='img'>\n\
         <title>The speed of ss7wire as ratios to its peers</title>\n\
         <rect width='{WIDTH}' height='{height}' fill='white'/>\n{body}</svg>\n"
    )
}

struct Chart {
    body: String,
    /// The middle of the row at hand.
    y: f64,
}

impl Chart {
    fn panel(&mut self, rows: &[Row], sense: Sense, heading: &str) {
        let rows: Vec<_> =
            rows.iter().filter(|row| row.sense == sense).filter_map(|row| Some((row, row.target?))).collect();
        let Some(most) = rows.iter().map(|(row, target)| row.ratio.max(*target)).reduce(f64::max) else {
            return;
        };
        let share = |ratio: f64| if sense == Sense::Faster { ratio.max(1.0).log(most) } else { ratio / most };
        let x = |ratio| BARS_START + BARS_WIDTH * share(ratio);

        self.y += ROW_HEIGHT;
        self.text(MARGIN, heading, INK, "font-size='14' font-weight='bold'");
        let mut last = "";
        for &(row, target) in &rows {
            self.y += ROW_HEIGHT;
            if std::mem::replace(&mut last, &row.title) != row.title {
                self.text(MARGIN, &row.title, INK, "");
            }
            self.text(BARS_START - 8.0, row.rival, FAINT, "text-anchor='end'");
            let (colour, verdict) = if row.is_met() == Some(true) { (MET, "") } else { (MISSED, " missed") };
            self.bar(BARS_START, x(row.ratio) - BARS_START, 14.0, colour);
            self.target(x(target));
            self.text(x(row.ratio.max(target)) + 7.0, &(times(row.ratio) + verdict), INK, "");
        }

        self.y += ROW_HEIGHT * 0.75;
        self.bar(BARS_START, BARS_WIDTH, 1.0, FAINT);
        let ticks: Vec<_> = match sense {
            Sense::Faster => [1.0, 10.0, 100.0].iter().flat_map(|ten| [*ten, 2.0 * ten, 5.0 * ten]).collect(),
            Sense::Within => (0..=most as u32).step_by(1 + most as usize / 10).map(f64::from).collect(),
        };
        let ticks: Vec<_> = ticks.into_iter().filter(|&tick| tick <= most).collect();
        ticks.iter().for_each(|&tick| self.bar(x(tick) - 0.5, 1.0, 6.0, FAINT));
        self.y += 13.0;
        ticks.iter().for_each(|&tick| self.text(x(tick), &format!("{tick}×"), FAINT, "text-anchor='middle'"));
        self.y += 10.0;
    }

    fn legend(&mut self) {
        self.text(MARGIN, "Default release profile", FAINT, "");
        for (x, colour, label) in [(BARS_START, MET, "met"), (BARS_START + 80.0, MISSED, "missed")] {
            self.bar(x, 14.0, 14.0, colour);
            self.text(x + 20.0, label, INK, "");
        }
        self.target(BARS_START + 185.0);
        self.text(BARS_START + 195.0, "target", INK, "");
    }

    fn target(&mut self, x: f64) {
        self.bar(x - 2.0, 4.0, 18.0, "white");
        self.bar(x - 1.0, 2.0, 18.0, INK);
    }

    fn bar(&mut self, x: f64, width: f64, height: f64, colour: &str) {
        let y = self.y - height / 2.0;
        self.body +=
            &format!("<rect x='{x:.1}' y='{y}' width='{width:.1}' height='{height}' fill='{colour}'/>\n");
    }

    fn text(&mut self, x: f64, text: &str, colour: &str, attributes: &str) {
        self.body +=
            &format!("<text x='{x:.1}' y='{}' fill='{colour}' {attributes}>{text}</text>\n", self.y + 4.0);
    }
}
