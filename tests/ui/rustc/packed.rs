use perfect_map::{Map, StrList, perfect_map};

const NAME: &str = "name";

// These values would suit a sized type of the user's own with that name.
static NAMES: Map<u8, StrList> = perfect_map! { <u8, StrList> 1 => &["a"], 2 => &[NAME] };

// A mistake in an element is reported beside the macro's error.
static LISTS: Map<u8, [u8]> = perfect_map! { <u8, [u8]> 1 => ['a'], 2 };

static NO_HEADER: Map<u8, str> = perfect_map! { 1 => "one" };

fn main() {}
