/// A real property of characters, by the standard library. Unassigned ones and most symbols have none.
fn class(letter: char) -> Option<u8> {
    let tests = [char::is_uppercase, char::is_lowercase, char::is_alphabetic, char::is_numeric];
    (0..).zip(tests).find(|(_, test)| test(letter)).map(|(class, _)| class)
}
