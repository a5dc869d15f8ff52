//! Each compile error, as a user sees it. `TRYBUILD=overwrite cargo test -p ui-tests` records them.

#[test]
fn messages_of_the_macros() {
    trybuild::TestCases::new().compile_fail("ours/*.rs");
}

#[test]
#[rustversion::attr(
    not(stable(1.95)),
    ignore = "the compiler words part of these; recorded with 1.95"
)]
fn messages_through_the_compiler() {
    trybuild::TestCases::new().compile_fail("rustc/*.rs");
}
