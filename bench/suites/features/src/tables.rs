//! Our tables, which the build script writes, and the entrants that stand beside them.

macro_rules! calls {
    () => {
        pub fn entrants() -> Vec<workloads::Entrant> {
            vec![
                workloads::entrant!("get", |key| MAP.get(key).copied().unwrap_or(MISS)),
                workloads::entrant!("get_or", |key| MAP.get_or(key, MISS)),
            ]
        }
    };
}

macro_rules! compact {
    () => {
        pub fn entrants() -> Vec<workloads::Entrant> {
            let get = workloads::entrant!("compact", |key| MAP.get(key).copied().unwrap_or(MISS));
            vec![get.with_footprint(MAP.stats().slots, MAP.stats().bytes)]
        }
    };
}

workloads::include_tables!();
