//! Who takes part in the race.

#[derive(Clone, Copy, PartialEq)]
pub enum Entrant {
    /// No table: the image that the others' flash is measured against.
    Baseline,
    Default,
    Fast,
    Phf,
    Hashify,
    Match,
    Search,
}

impl Entrant {
    pub const PEERS: [Self; 4] = [Self::Phf, Self::Hashify, Self::Match, Self::Search];
    pub const ALL: [Self; 6] =
        [Self::Default, Self::Fast, Self::Phf, Self::Hashify, Self::Match, Self::Search];

    pub fn is_ours(self) -> bool {
        matches!(self, Self::Default | Self::Fast)
    }

    /// Its name on the command line, and of its macro in `firmware/race/src/entrants.rs`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Baseline => "baseline",
            Self::Default => "default",
            Self::Fast => "fast",
            Self::Phf => "phf",
            Self::Hashify => "hashify",
            Self::Match => "match",
            Self::Search => "search",
        }
    }

    /// Its name in the report.
    pub fn title(self) -> &'static str {
        match self {
            Self::Fast => "`layout(fast)`",
            Self::Match => "`match`",
            Self::Search => "binary search",
            _ => self.name(),
        }
    }
}
