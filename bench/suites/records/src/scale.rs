//! How the cost of a rebuild grows with the number of rows.

use anyhow::{Result, ensure};
use race::{Cost, Table, grouped};

use crate::entrant::Entrant;

pub fn measure(step: usize) -> Result<Table> {
    let (project, mut table) =
        (Entrant::Fast.project()?, Table::new(["Rows", "Seconds of CPU", "Peak megabytes"]));
    for len in [25_000, 50_000, 100_000].map(|len| len / step) {
        let Cost { cpu_seconds, megabytes, .. } = project.build(&program(len))?;
        ensure!(project.run("")? == len.to_string(), "of {len} rows, some were not found");
        table.row(&grouped(len), [format!("{cpu_seconds:.1}"), grouped(megabytes as usize)]);
    }
    Ok(table)
}

/// A program with rows of six fields, which prints how many of them it finds by every key.
fn program(len: usize) -> String {
    let mut rng = fastrand::Rng::with_seed(0);
    let row = |row: usize| {
        let word: String = (0..rng.usize(4..12)).map(|_| rng.lowercase()).collect();
        let (number, group, weight) =
            ((row as u32).wrapping_mul(0x9e37_79b9), rng.u16(..500), rng.f32());
        let note = rng.bool().then(|| format!("about {word}"));
        format!(
            "(\"{word}-{row}\", {number}, \"group {group}\", {note:?}, {weight:?}, [{group}, {}]),\n",
            rng.u8(..)
        )
    };
    format!(
        "perfect_map::perfect_records! {{
            struct Row {{
                #[key] name: &str, #[key] number: u32, #[key(many)] group: &str,
                note: Option<&str>, weight: f32, parts: &[u16],
            }}
            {}
        }}
        fn main() {{
            let found = Row::all().filter(|&row| {{
                std::hint::black_box(format!(\"{{row:?}}\"));
                [Row::by_name(row.name()), Row::by_number(row.number())] == [Some(row); 2]
                    && Row::by_group(row.group()).any(|other| other == row)
            }});
            print!(\"{{}}\", found.count());
        }}",
        String::from_iter((0..len).map(row))
    )
}
