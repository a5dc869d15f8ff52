// The rows that the build script makes records of, and that the tests compare those with. The stored
// records were made of them too, so they never change.

struct Row {
    code: String,
    number: i64,
    alias: Option<String>,
    class: (u8, char),
    tags: Vec<String>,
    note: Option<String>,
    parts: Vec<u32>,
    bytes: Vec<u8>,
    weight: Option<f32>,
}

fn rows(len: u32) -> Vec<Row> {
    let row = |row: u32| {
        let random = row.wrapping_mul(0x9e37_79b9).rotate_left(13).wrapping_mul(0x85eb_ca6b) >> 8;
        let [a, b, c, _] = random.to_le_bytes();
        let tag = |at| format!("{}{}", ["t", "T"][usize::from(c % 2)], (random >> at) % 300);
        Row {
            code: format!("{}é\"{row:x}", "long ".repeat(usize::from(a % 5))),
            number: (i64::from(row % 100) - 9) * 100 + i64::from(row / 100),
            alias: (a % 3 > 0).then(|| format!("Key {row}")),
            class: (b % 7, char::from(c % 50)),
            tags: (0..b % 4).map(tag).collect(),
            note: (c % 4 > 0).then(|| "\\\n".repeat(usize::from(a % 3))),
            parts: (0..u32::from(c % 3)).map(|at| random % 5000 + at).collect(),
            bytes: vec![a; usize::from(b % 3)],
            weight: (b % 5 > 0).then_some(f32::from(a % 16) / 4.0),
        }
    };
    (0..len).map(row).collect()
}
