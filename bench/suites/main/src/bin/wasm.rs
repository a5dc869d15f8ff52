//! Both layouts against hashify, as WebAssembly.

use race::{Options, Ratio, Run, section, summary};
use workloads::{Mix, catalog};

const RATIOS: [Ratio; 2] =
    [Ratio::of("fast").titled("`fast`"), Ratio::of("compact").titled("`compact`")];

fn main() -> anyhow::Result<()> {
    let options = Options::for_workloads(&[&catalog::WASM])?;
    options.print_heading("WebAssembly", options.rounds());
    let races = options.races(&catalog::WASM, tables::entrants, peers::entrants)?;
    let runs = Run::of_both_callers(&[Mix::Half, Mix::Hits]);
    let outcomes = section("Against hashify", &races, &runs, &RATIOS, &options)?;
    options.publish("wasm", &summary(&outcomes, &RATIOS))
}
