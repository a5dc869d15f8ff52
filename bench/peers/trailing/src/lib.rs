//! phf and quickphf. They are slow to compile and far behind the fastest peer, so they enter only
//! the survey's workloads, and the tuning suite does not wait for them.

workloads::include_tables!();
