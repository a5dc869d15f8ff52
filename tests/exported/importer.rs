//! The crate that uses the tables.

#[test]
fn the_data_of_a_constant_is_linked_once() {
    assert_eq!(exported_tests::addresses!(), exported_tests::own_addresses());
}
