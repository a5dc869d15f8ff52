//! The README's comparison. Its figures come from suites that run at different times, so it is made
//! of cells of the tables that the docs already hold.

use anyhow::{Context, Result, ensure};
use xtask::pages;

const NAME: &str = "front";

const HEADING: &str = "\
| Table | Measured | perfect_map | phf | hashbrown | `match` | hashify | Best other |
|---|---|--:|--:|--:|--:|--:|--:|
";

/// One row, and where its figures are.
struct Row {
    /// Its first cell. `{}` stands for the number in the name of the source's row.
    title: &'static str,
    measured: &'static str,
    unit: &'static str,
    /// The name of a table in the docs, and a part of the name of one of its rows.
    source: (&'static str, &'static str),
    /// For each of our columns, the heads of the source's that may fill it. The least figure does.
    columns: [&'static [&'static str]; 6],
}

const OURS: &[&str] = &["perfect_map"];
const BOTH_PHFS: &[&str] = &["phf", "phf, `ptrhash`"];
const LOOKUP: [&[&str]; 6] =
    [OURS, &["phf"], &["hashbrown"], &["`match`"], &["hashify"], &["Quickest other"]];
const DICTIONARY: [&[&str]; 6] =
    [&["Packed, `fast`"], BOTH_PHFS, &["hashbrown"], &[], &["hashify"], &["precomputed-map"]];
const FIRMWARE: [&[&str]; 6] =
    [OURS, &["phf"], &[], &["`match`"], &["hashify"], &["binary search"]];

const ROWS: [Row; 10] = [
    Row {
        title: "{} C keywords",
        measured: "a lookup",
        unit: "ns",
        source: ("lookup-times", "C keywords"),
        columns: LOOKUP,
    },
    Row {
        title: "{} French words",
        measured: "a lookup",
        unit: "ns",
        source: ("lookup-times", "French words"),
        columns: LOOKUP,
    },
    Row {
        title: "{} English words",
        measured: "a rebuild",
        unit: "s",
        source: ("builds", "Rebuild, 104,334 words"),
        columns: [OURS, BOTH_PHFS, &[], &[], &["hashify"], &[]],
    },
    Row {
        title: "{} misspellings, with corrections",
        measured: "a hit",
        unit: "ns",
        source: ("dictionary-hits", "codespell"),
        columns: DICTIONARY,
    },
    Row {
        title: "",
        measured: "size added",
        unit: "kB",
        source: ("dictionary-sizes", "codespell"),
        columns: DICTIONARY,
    },
    Row {
        title: "{} Rust keywords on a Cortex-M0",
        measured: "flash added",
        unit: "B",
        source: ("firmware-flash", "Rust keywords"),
        columns: FIRMWARE,
    },
    Row {
        title: "",
        measured: "instructions for a hit",
        unit: "",
        source: ("firmware-instructions", "Rust keywords"),
        columns: FIRMWARE,
    },
    Row {
        title: "USB devices by `(u16, u16)`",
        measured: "a lookup",
        unit: "ns",
        source: ("keys", "usb_pairs"),
        columns: [OURS, &["phf"], &["hashbrown"], &["`match`"], &[], &[]],
    },
    Row {
        title: "Records of regions, by code",
        measured: "a hit",
        unit: "ns",
        source: ("record-hits", "subdivisions: code"),
        columns: [&["Records, `fast`"], BOTH_PHFS, &[], &[], &[], &[]],
    },
    Row {
        title: "Ranges of Unicode's categories",
        measured: "a character of mixed text",
        unit: "ns",
        source: ("ranges-properties", "category"),
        columns: [&["ours"], &[], &[], &[], &[], &["ICU4X", "usual crate", "binary search"]],
    },
];

/// Writes the table into the README.
pub fn bless() -> Result<()> {
    ensure!(pages::fill(NAME, &table()?)?, "no page has the line <!-- {NAME}: begin -->");
    Ok(())
}

/// Fails if the README's table differs from those that it is made of.
pub fn check() -> Result<()> {
    let table = table()?;
    ensure!(
        pages::read(NAME)? == table.trim_end(),
        "the README's comparison is out of date; `cargo xtask bench bless` makes it\n\n{table}"
    );
    Ok(())
}

fn table() -> Result<String> {
    let lines = ROWS.iter().map(|row| {
        let name = row.source.0;
        let line = row.line(&pages::read(name)?);
        line.with_context(|| format!("the README's comparison needs the table `{name}`"))
    });
    Ok(HEADING.to_owned() + &lines.collect::<Result<String>>()?)
}

/// The first number in a cell.
struct Figure<'a> {
    value: f64,
    text: &'a str,
    /// The name in brackets after it, or else the head of its column.
    library: &'a str,
}

impl Row {
    /// The row as Markdown, with its least figure in bold.
    fn line(&self, source: &str) -> Result<String> {
        let mut rows = source.lines().map(cells);
        let (heads, wanted) = (rows.next().unwrap_or_default(), self.source.1);
        let row = rows.find(|row| row[0].contains(wanted));
        let row = row.with_context(|| format!("it has no row with {wanted:?}"))?;

        let mut figures = Vec::new();
        for choices in self.columns {
            let mut candidates = Vec::new();
            for head in choices {
                let cell = heads.iter().zip(&row).find(|(name, _)| *name == head);
                let (_, cell) = cell.with_context(|| format!("it has no column {head:?}"))?;
                candidates.extend(Figure::parse(cell, head)?);
            }
            figures.push(candidates.into_iter().min_by(|a, b| a.value.total_cmp(&b.value)));
        }

        let number = row[0].split(' ').find(|word| word.starts_with(|c: char| c.is_ascii_digit()));
        let title = self.title.replace("{}", number.unwrap_or_default());
        let least = figures.iter().flatten().map(|it| it.value).fold(f64::INFINITY, f64::min);
        let mut line = format!("| {title} | {} |", self.measured);
        for (at, figure) in figures.iter().enumerate() {
            if let Some(Figure { value, text, library }) = figure {
                let bold = if *value == least { "**" } else { "" };
                line += &format!(" {bold}{}{bold}", format!("{text} {}", self.unit).trim_end());
                if at == figures.len() - 1 {
                    line += &format!(" ({library})");
                }
            }
            line += " |";
        }
        Ok(line + "\n")
    }
}

impl<'a> Figure<'a> {
    /// `None` if the library did not enter.
    fn parse(cell: &'a str, head: &'a str) -> Result<Option<Self>> {
        let (text, rest) = cell.split_once(' ').unwrap_or((cell, ""));
        if matches!(text, "" | "-") {
            return Ok(None);
        }
        let value = text.replace(',', "").parse();
        let value = value.with_context(|| format!("{cell:?} does not start with a number"))?;
        let library = rest.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        Ok(Some(Self { value, text, library: library.unwrap_or(head) }))
    }
}

fn cells(line: &str) -> Vec<&str> {
    line.trim_matches('|').split('|').map(str::trim).collect()
}

#[cfg(test)]
mod tests {
    use super::{BOTH_PHFS, Row};

    const SOURCE: &str = "\
| Entries     |      ours |       phf | phf, `ptrhash` | `match` |     trie |          other |
|-------------|----------:|----------:|---------------:|--------:|---------:|---------------:|
| 9 verbs     |        10 |        20 |             30 |      40 |       60 | 50 (gperf 3.1) |
| 2,000 nouns | 1,031 / 3 | 3,570 / 1 |      2,900 / 9 |       - | 799 / 12 |                |";

    fn line(row: &'static str, source: &str) -> Result<String, String> {
        let columns = [&["ours"], BOTH_PHFS, &[], &["`match`"], &[], &["trie", "other"]];
        let row =
            Row { title: "{} words", measured: "size", unit: "B", source: ("", row), columns };
        row.line(source).map_err(|error| error.to_string())
    }

    #[test]
    fn each_library_has_its_least_figure_and_the_least_of_all_is_bold() {
        assert_eq!(
            line("verbs", SOURCE).unwrap(),
            "| 9 words | size | **10 B** | 20 B | | 40 B | | 50 B (gperf 3.1) |\n"
        );
        assert_eq!(
            line("nouns", SOURCE).unwrap(),
            "| 2,000 words | size | 1,031 B | 2,900 B | | | | **799 B** (trie) |\n"
        );
    }

    #[test]
    fn a_source_that_has_changed_is_refused() {
        let error = |source: &str| line("verbs", source).unwrap_err();
        assert_eq!(error(""), r#"it has no row with "verbs""#);
        assert_eq!(error(&SOURCE.replace("trie", "tree")), r#"it has no column "trie""#);
        assert_eq!(error(&SOURCE.replace("40", "4x")), r#""4x" does not start with a number"#);
    }
}
