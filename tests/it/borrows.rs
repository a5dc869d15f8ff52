//! Queries are borrowed as users of `phf` and `std` borrow them, and clippy has nothing to say.

#![deny(clippy::needless_borrows_for_generic_args, clippy::needless_borrow)]

use perfect_map::*;

#[test]
fn a_borrowed_query_is_not_needless() {
    let numbers = perfect_ordered_map! { <u16, u8> 80 => 1 };
    let (words, pairs) = (perfect_map! { "a" => 1 }, perfect_set! { ('a', 1_u8) });
    let port = 80;
    assert_eq!((numbers.get(&port), numbers.get_index(&81)), (Some(&1), None));
    assert!(words.contains_key(&"A".to_lowercase()));
    assert_eq!((words.get(&"a"), words.get_or(&String::new(), 0)), (Some(&1), 0));
    assert!(pairs.contains(&('a', 1)));
}
