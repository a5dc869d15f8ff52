//! Lists of integers, in decimal.

use super::{characters, decimal, defines, distinct, hex, read, records};
use crate::Words;
use anyhow::Result;
use std::ops::Range;

pub fn pci_ids() -> Result<Words> {
    devices("usr/share/misc/pci.ids")
}

pub fn usb_ids() -> Result<Words> {
    devices("var/lib/usbutils/usb.ids")
}

/// Each device, with its vendor in the upper half.
fn devices(file: &str) -> Result<Words> {
    let mut vendor = None;
    let ids = records(file)?.filter_map(|line| {
        let Some(device) = line.strip_prefix('\t') else {
            vendor = line.get(..4).and_then(hex);
            return None;
        };
        Some(vendor? << 16 | hex(device.get(..4)?)?)
    });
    Ok(distinct(ids.map(decimal)).collect())
}

pub fn ports() -> Result<Words> {
    let port = |line: &'static str| line.split_whitespace().nth(1)?.split('/').next();
    Ok(distinct(records("etc/services")?.filter_map(port)).collect())
}

pub fn statuses() -> Result<Words> {
    let lines = read("crates/http/status.rs")?.lines();
    let codes = lines.filter_map(|line| line.strip_prefix("    (")?.get(..3)?.parse().ok());
    Ok(codes.map(decimal).collect())
}

pub fn keysyms() -> Result<Words> {
    let codes = defines("X11/keysymdef.h")?.filter_map(|(_, code)| hex(code.strip_prefix("0x")?));
    Ok(distinct(codes.map(decimal)).collect())
}

pub fn code_points(range: Range<u32>) -> Result<Words> {
    let codes = characters()?.map(|(code, _)| code);
    Ok(codes.filter(|code| range.contains(code)).map(decimal).collect())
}

pub fn capitals() -> Result<Words> {
    let capitals = characters()?.filter(|(_, name)| name.contains("CAPITAL LETTER"));
    Ok(capitals.map(|(code, _)| decimal(code)).collect())
}

pub fn every(range: Range<u32>) -> Result<Words> {
    Ok(range.map(decimal).collect())
}
