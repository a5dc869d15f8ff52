/// The packed text of a number. Some are empty or equal, and some take over 255 bytes.
fn text(number: u32) -> String {
    format!("\"{} é\\\n", number % 2000).repeat(number as usize % 40)
}
