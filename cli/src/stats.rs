//! `perfect-map stats`: what each layout costs for a file's keys.

use std::fmt::Write;
use std::process::ExitCode;

use anyhow::Result;
use perfect_map_codegen::{Builder, Layout, Report};

use crate::args::Table;
use crate::source::Source;
use crate::value_type::ValueType;

const BAR_WIDTH: usize = 40;

pub fn run(args: &Table) -> Result<ExitCode> {
    if let Some(name) = &args.fields.records {
        return crate::records::stats(name, args);
    }
    let source = Source::read(args)?;
    let mut builder = source.builder()?;
    if args.has_ranges() {
        return of_ranges(&source, builder);
    }
    // This layout takes every set of keys, so an error from it is a fault in the file.
    let compact = source.build(builder.layout(Layout::Compact))?.report();
    let (keys, value_bytes) = (compact.keys, compact.value_bytes);
    let mut layouts = vec![("compact", Ok(compact))];
    for (name, layout) in
        [("fast", Layout::Fast), ("textbook", Layout::Textbook), ("quadratic", Layout::Quadratic)]
    {
        source.progress.show(&format!("building the {name} layout"));
        let table = builder.layout(layout).build();
        layouts.push((name, table.map(|table| table.report())));
    }
    source.suggest_packing()?;
    source.progress.clear();

    let mut text = format!("keys: {keys} (bytes count the keys, but not the values)\n");
    text += &packed_values(&source, value_bytes)?;
    let headings = ["bytes", "a key", "buckets", "slots", "draws 1", "draws 2"];
    text += &row("layout", headings.map(String::from));
    for (name, report) in &layouts {
        text += &match report {
            Ok(report) => row(name, figures(report)),
            Err(error) => format!("{name:<10}  {error}\n"),
        };
    }
    for (name, report) in &layouts {
        if let Ok(report) = report
            && !report.bucket_sizes.is_empty()
        {
            write!(text, "\n{name}: buckets by the keys that they hold\n{}", histogram(report))?;
        }
    }
    crate::print(&text)
}

fn of_ranges(source: &Source<'_>, mut builder: Builder) -> Result<ExitCode> {
    let compact = source.build(builder.layout(Layout::Compact))?.report();
    let fast = source.build(builder.layout(Layout::Fast))?.report();
    source.suggest_packing()?;
    source.progress.clear();

    let mut text =
        format!("ranges: {} (bytes count the ranges, but not the values)\n", compact.keys);
    if source.value_type()?.is_some() {
        writeln!(text, "distinct values: {}", compact.slots)?;
    }
    text += &packed_values(source, compact.value_bytes)?;
    text += &row("layout", ["bytes", "stages", "steps"].map(String::from));
    for (name, report) in [("compact", compact), ("fast", fast)] {
        text += &row(
            name,
            [report.table_bytes, report.stages, report.search_steps].map(|it| it.to_string()),
        );
    }
    crate::print(&text)
}

/// A line about packed values if there are any, and an empty line.
fn packed_values(source: &Source<'_>, bytes: usize) -> Result<String> {
    let Some(values) = source.value_type()?.filter(ValueType::is_packed) else {
        return Ok("\n".into());
    };
    let parts = if values.is_text() { "and text" } else { "besides the lists' elements" };
    Ok(format!("packed values: {bytes} bytes of offsets {parts}, in every layout\n\n"))
}

fn figures(report: &Report) -> [String; 6] {
    [
        report.table_bytes.to_string(),
        format!("{:.1}", report.table_bytes as f64 / report.keys.max(1) as f64),
        report.buckets.to_string(),
        report.slots.to_string(),
        report.first_level_draws.to_string(),
        report.second_level_draws.to_string(),
    ]
}

fn row<const N: usize>(name: &str, cells: [String; N]) -> String {
    format!("{name:<10}{}\n", cells.map(|cell| format!(" {cell:>10}")).concat())
}

fn histogram(report: &Report) -> String {
    let tallest = report.bucket_sizes.iter().copied().max().unwrap_or(0).max(1);
    let line = |(size, &count): (usize, &usize)| {
        let bar = "#".repeat((count * BAR_WIDTH).div_ceil(tallest));
        format!("{size:>4} {count:>9} {bar}").trim_end().to_owned() + "\n"
    };
    report.bucket_sizes.iter().enumerate().map(line).collect()
}
