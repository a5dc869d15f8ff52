use perfect_map::perfect_match;

fn arms(word: &str) -> [u8; 4] {
    [
        perfect_match!(word, "a" => 1),
        perfect_match!(word, _ => 0, "a" => 1),
        perfect_match!(word, "a" if word.is_empty() => 1, _ => 0),
        perfect_match!("a" => 1, _ => 0),
    ]
}

fn main() {}
