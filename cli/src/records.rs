//! The three commands under `--records`.

use std::fmt::Write;
use std::process::ExitCode;

use anyhow::{Result, bail};
use perfect_map_codegen::Layout;
use perfect_map_codegen::files::{Reader, Records};
use perfect_map_codegen::records::{Builder, Generated};

use crate::args::{Generate, Get, Table};
use crate::hints::with_hint_for_records;
use crate::input::{self, Losses};
use crate::progress::Progress;
use crate::source::counted;
use crate::{NO, print};

/// A data file that has been read as records, and a builder that holds them.
struct Source {
    records: Records,
    builder: Builder,
    progress: Progress,
}

impl Source {
    fn read(name: &str, options: &Table) -> Result<Self> {
        let mut reader = input::reader(options);
        options.fields.apply(options.expressions, &mut reader)?;
        let (records, progress) = input::read(options, &reader, Reader::read_records_for_command)?;
        let (skipped, dropped) = (records.skipped_rows(), records.dropped_duplicates());
        Losses { assumed_encoding: records.assumed_encoding(), skipped, dropped }
            .tell(options, &progress);

        progress.show("building the records");
        let mut builder = records.builder(name).map_err(with_hint_for_records)?;
        builder.stored().family(options.family());
        if let Some(seed) = options.seed {
            builder.seed(seed);
        }
        Ok(Self { records, builder, progress })
    }

    fn build(&self) -> Result<Generated> {
        self.builder.build().map_err(|error| with_hint_for_records(self.records.locate(error)))
    }
}

/// The items of the type, as source.
pub fn generate(name: &str, args: &Generate) -> Result<String> {
    let mut source = Source::read(name, &args.table)?;
    let builder = &mut source.builder;
    builder.doc("A row of a table that was generated from a data file.");
    builder.visibility(args.visibility.trim_end()).crate_path(&args.crate_path);
    builder.attribute("allow(clippy::all, clippy::pedantic)").layout(args.layout.into());
    Ok(source.build()?.to_string())
}

/// Prints the rows that any index finds, or the chosen one, with a tab between their cells.
pub fn get(name: &str, args: &Get) -> Result<ExitCode> {
    let source = Source::read(name, &args.table)?;
    let table = source.build()?;
    source.progress.clear();
    let (mut rows, mut refusals, mut names) = (None::<Vec<usize>>, Vec::new(), Vec::new());
    for (field, name, key) in source.records.keys(&args.key) {
        names.push(name);
        match key {
            _ if args.by.as_ref().is_some_and(|chosen| chosen != name) => {}
            Ok(key) => rows.get_or_insert_default().extend(table.rows(field, &key)),
            Err(cause) => refusals.push(cause),
        }
    }
    let mut rows = match (rows, refusals.pop()) {
        (Some(rows), _) => rows,
        (None, Some(cause)) => return Err(cause.into()),
        (None, None) if names.is_empty() => bail!("no field is a key; pass --key or --key-many"),
        (None, None) => {
            bail!("--by names no field that is a key; choose among {}", names.join(", "))
        }
    };
    rows.sort_unstable();
    rows.dedup();
    let separator = args.table.reading.list_separator.as_deref().unwrap_or(",");
    let line = |&row: &usize| {
        let cells =
            source.records.cells(row).map(|texts| escaped(&Vec::from_iter(texts).join(separator)));
        Vec::from_iter(cells).join("\t") + "\n"
    };
    if rows.is_empty() { Ok(NO) } else { print(&rows.iter().map(line).collect::<String>()) }
}

/// Keeps a cell in its line and its column.
fn escaped(cell: &str) -> String {
    cell.replace('\\', r"\\").replace('\t', r"\t").replace('\n', r"\n").replace('\r', r"\r")
}

pub fn stats(name: &str, args: &Table) -> Result<ExitCode> {
    let mut source = Source::read(name, args)?;
    let mut text = String::new();
    for (layout_name, layout) in [("compact", Layout::Compact), ("fast", Layout::Fast)] {
        source.builder.layout(layout);
        let report = source.build()?.report();
        let width = report.fields.iter().map(|it| it.name.chars().count()).fold(10, usize::max);
        let row = |name: &str, cells: [String; 3]| {
            format!("{name:<width$}{}\n", cells.map(|cell| format!(" {cell:>12}")).concat())
        };
        writeln!(text, "{layout_name}: {}", counted(report.rows, "row", "rows"))?;
        text += &row("field", ["column bytes", "index bytes", "keys"].map(String::from));
        let (mut columns, mut indexes) = (0, 0);
        for field in &report.fields {
            // Only the compiler knows the size of an expression's type.
            let column = field.column_bytes.map_or("?".into(), |bytes| bytes.to_string());
            text +=
                &row(&field.name, [column, field.index_bytes.to_string(), field.keys.to_string()]);
            (columns, indexes) =
                (columns + field.column_bytes.unwrap_or(0), indexes + field.index_bytes);
        }
        text +=
            row("(total)", [columns.to_string(), indexes.to_string(), String::new()]).trim_end();
        text += "\n\n";
    }
    source.progress.clear();
    print(&format!("{}\n", text.trim_end()))
}
