use perfect_map::perfect_match;

fn port(number: Option<u16>) -> u8 {
    perfect_match!(number.map(u32::from), <u16> 80 => 1, _ => 0)
}

fn main() {}
