//! A command shell whose two tables live in flash.
//!
//! It talks through the debugger, by semihosting. To move it to a board, replace `console.rs` with
//! the board's serial port and `memory/cortex-m.x` with its memory map.

#![no_std]
#![no_main]

mod console;

use perfect_map::{Map, perfect_map};
use semihosting::println;

#[cfg(target_arch = "arm")]
use cortex_m_rt::entry;
#[cfg(target_arch = "riscv32")]
use riscv_rt::entry;

/// Runs a command with its argument, or says what is wrong with that.
type Handler = fn(&mut Device, &str) -> Result<(), &'static str>;

static COMMANDS: Map<&str, Handler> = perfect_map! {
    #![ignore_ascii_case]
    "help" | "?" => help,
    "led" => led,
    "status" => status,
    "message" | "msg" => message,
    "exit" => exit,
};

/// The ids of the device's protocol. They are too sparse to index an array.
/// `str` in the header packs the names into the table, so the budget below counts them.
static MESSAGES: Map<u16, str> = perfect_map! {
    <u16, str>
    0x0001 => "heartbeat",
    0x0010 => "battery level",
    0x0101 => "temperature",
    0x0102 => "humidity",
    0x0A00 => "firmware update",
    0x7F00 => "fault",
    0xFFFF => "broadcast",
};

// A flash budget: the build fails when the tables outgrow it.
const _: () = assert!(COMMANDS.stats().bytes + MESSAGES.stats().bytes <= 512);

#[derive(Default)]
struct Device {
    led_is_on: bool,
}

#[entry]
fn main() -> ! {
    let mut device = Device::default();
    let mut buffer = [0; 64];
    while let Some(line) = console::read_line(&mut buffer) {
        if let Err(problem) = line.and_then(|line| execute(&mut device, line)) {
            println!("error: {problem}");
        }
    }
    console::close()
}

fn execute(device: &mut Device, line: &str) -> Result<(), &'static str> {
    let (name, argument) = line.split_once(' ').unwrap_or((line, ""));
    let handler = COMMANDS.get(name).ok_or("no such command; try `help`")?;
    handler(device, argument.trim_ascii())
}

fn help(_: &mut Device, _: &str) -> Result<(), &'static str> {
    println!("help | led on | led off | status | message <hexadecimal id> | exit");
    Ok(())
}

fn led(device: &mut Device, state: &str) -> Result<(), &'static str> {
    device.led_is_on = match state {
        "on" => true,
        "off" => false,
        _ => return Err("say `led on` or `led off`"),
    };
    status(device, "")
}

fn status(device: &mut Device, _: &str) -> Result<(), &'static str> {
    println!("the LED is {}", if device.led_is_on { "on" } else { "off" });
    Ok(())
}

fn message(_: &mut Device, id: &str) -> Result<(), &'static str> {
    let id = u16::from_str_radix(id, 16).or(Err("give an id of up to four hexadecimal digits"))?;
    println!("{id:04X}: {}", MESSAGES.get_or(id, "unassigned"));
    Ok(())
}

fn exit(_: &mut Device, _: &str) -> Result<(), &'static str> {
    console::close()
}
