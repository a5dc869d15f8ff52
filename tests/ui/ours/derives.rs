use perfect_map::{Key, Keyword};

#[derive(Key)]
struct Struct;

#[derive(Key)]
enum Generic<const N: usize> {}

#[derive(Keyword)]
enum Fields {
    Tuple(u8),
    Named { field: u8 },
}

#[derive(Keyword)]
#[keyword(rename_all = "snakecase")]
#[keyword(ignore_acsii_case)]
enum Settings {
    #[keyword(rename = "a", rename = "b")]
    Twice,
}

fn main() {}
