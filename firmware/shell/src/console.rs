//! The debugger's terminal.

use semihosting::io::{self, Read};
use semihosting::{println, process};

/// The next line, or why it is unusable, or `None` at the end of the input.
pub fn read_line(buffer: &mut [u8]) -> Option<Result<&str, &'static str>> {
    let mut input = io::stdin().ok()?;
    let mut length = 0;
    loop {
        let mut byte = [0];
        input.read_exact(&mut byte).ok()?;
        if byte == *b"\n" {
            break;
        }
        if let Some(place) = buffer.get_mut(length) {
            *place = byte[0];
        }
        length += 1;
    }
    let line = buffer.get(..length).ok_or("the line is too long");
    let text = |line| core::str::from_utf8(line).or(Err("the line is not UTF-8"));
    Some(line.map(<[u8]>::trim_ascii).and_then(text))
}

/// Ends the session.
pub fn close() -> ! {
    process::exit(0)
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo) -> ! {
    println!("{info}");
    process::abort()
}
