//! hashify on 100,000 and 1,000,000 keys. Only the `many` suite waits for this to compile.

workloads::include_tables!();
