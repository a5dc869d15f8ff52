//! Loops that are compiled apart from our tables.

macro_rules! calls {
    () => {
        pub fn entrants() -> Vec<workloads::Entrant> {
            vec![
                workloads::entrant!("get/crate", |key| MAP.get(key).copied().unwrap_or(MISS)),
                // The loop is called through a pointer, so it cannot know which map it is given.
                workloads::entrant!("get/opaque", map: &'static perfect_map::Map<Key, u32> = &MAP,
                    |key| map.get(key).copied().unwrap_or(MISS)),
            ]
        }
    };
}

workloads::include_tables!();
