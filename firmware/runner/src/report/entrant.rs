//! Who takes part in the race.

use Entrant::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Entrant {
    /// No table: the image that the others' flash is measured against.
    Baseline,
    Default,
    Fast,
    /// Ours with `&str` values, where the default packs them.
    References,
    /// Ours with `#![prefixes]`.
    Indexed,
    Phf,
    Hashify,
    Match,
    Search,
    Scan,
}

impl Entrant {
    pub const ALL: [Self; 9] =
        [Default, Fast, References, Indexed, Phf, Hashify, Match, Search, Scan];

    pub fn is_ours(self) -> bool {
        matches!(self, Default | Fast | References | Indexed)
    }

    /// Its name on the command line, and the end of its macro's name in `firmware/race/src`.
    pub fn name(self) -> &'static str {
        match self {
            Baseline => "baseline",
            Default => "default",
            Fast => "fast",
            References => "references",
            Indexed => "indexed",
            Phf => "phf",
            Hashify => "hashify",
            Match => "match",
            Search => "search",
            Scan => "scan",
        }
    }

    /// Its name in the report.
    pub fn title(self) -> &'static str {
        match self {
            Default => "perfect_map",
            Fast => "with `layout(fast)`",
            References => "with `&str` values",
            Indexed => "with `#![prefixes]`",
            Match => "`match`",
            Search => "binary search",
            Scan => "`starts_with` in turn",
            Baseline | Phf | Hashify => self.name(),
        }
    }
}
