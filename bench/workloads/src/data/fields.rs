//! Lists of keys that have several fields, or are wider than `u32`.

use super::{defines, distinct, hex, names, records};
use crate::key_type::KEYCODES;
use crate::{Query, Words};
use anyhow::Result;
use std::collections::HashSet;
use std::fmt::Display;

fn word(fields: impl IntoIterator<Item = impl Display>) -> &'static str {
    Vec::from_iter(fields.into_iter().map(|field| field.to_string())).join(" ").leak()
}

/// The pairs of characters that NFC composes, less the Hangul, which it works out.
pub fn compositions() -> Result<Words> {
    let properties = records("usr/share/unicode/DerivedNormalizationProps.txt")?;
    let excluded = properties.filter_map(|line| {
        let codes = line.split_once("; Full_Composition_Exclusion")?.0.trim();
        let (first, last) = codes.split_once("..").unwrap_or((codes, codes));
        Some(hex(first)?..=hex(last)?)
    });
    let excluded: HashSet<u32> = excluded.flatten().collect();
    let pairs = records("usr/share/unicode/UnicodeData.txt")?.filter_map(|line| {
        let fields: Vec<&str> = line.split(';').collect();
        let (first, second) = fields[5].split_once(' ')?;
        let pair = word([hex(first)?, hex(second)?]);
        (!excluded.contains(&hex(fields[0])?)).then_some(pair)
    });
    Ok(pairs.collect())
}

/// Characters that follow each other in French words, which a normalizer would try to compose.
pub fn neighbours() -> Result<Words> {
    let words = super::dictionary("french")?.step_by(100);
    let pairs = words.flat_map(|text| text.chars().zip(text.chars().skip(1)));
    Ok(pairs.map(|pair| word([u32::from(pair.0), u32::from(pair.1)])).collect())
}

/// Each `u32` as its upper and its lower half.
pub fn halves(ids: Words) -> Words {
    ids.into_iter().map(u32::parse).map(|id| word([id >> 16, id & 0xffff])).collect()
}

/// The vendor, device, subvendor and subdevice of each PCI card.
pub fn pci_subsystems() -> Result<Words> {
    let mut ids = [None; 2];
    let cards = records("usr/share/misc/pci.ids")?.filter_map(|line| {
        let id = |at: usize| line.get(at..at + 4).and_then(hex);
        match line.bytes().take_while(|&byte| byte == b'\t').count() {
            2 => return Some(word([ids[0]?, ids[1]?, id(2)?, id(7)?])),
            depth => ids[depth] = id(depth),
        }
        None
    });
    Ok(distinct(cards).collect())
}

/// The first three bytes of each maker's MAC addresses, in order.
pub fn ouis() -> Result<Words> {
    let lines = records("usr/share/ieee-data/oui.csv")?;
    let mut ouis: Vec<u32> =
        lines.filter_map(|l| hex(l.strip_prefix("MA-L,")?.get(..6)?)).collect();
    ouis.sort_unstable();
    ouis.dedup();
    Ok(ouis.into_iter().map(|oui| word(&oui.to_be_bytes()[1..])).collect())
}

/// Made-up addresses: three random bytes after the OUIs of a dozen makers.
pub fn mac_addresses(seed: u64, count: usize) -> Result<Words> {
    let (makers, mut rng) = (crate::catalog::spread(ouis()?, 12), fastrand::Rng::with_seed(seed));
    let address = |at| word([makers[at % makers.len()], word([(); 3].map(|()| rng.u8(..)))]);
    Ok((0..count).map(address).collect())
}

const BLEAK: &str = "usr/lib/python3/dist-packages/bleak/uuids.py";

/// The Bluetooth UUIDs that have a short form which starts so, as sixteen bytes.
pub fn short_uuids(start: &[&str]) -> Result<Words> {
    const BASE: u128 = 0x0000_1000_8000_0080_5f9b_34fb;
    let codes = records(BLEAK)?.filter_map(|line| line.strip_prefix("    0x")?.get(..4));
    let codes = codes.filter(|code| start.iter().any(|start| code.starts_with(start)));
    let uuid = |code| word((u128::from(code) << 96 | BASE).to_be_bytes());
    Ok(distinct(codes.filter_map(hex).map(uuid)).collect())
}

/// The Bluetooth UUIDs that makers have drawn for themselves.
pub fn vendor_uuids() -> Result<Words> {
    let uuid = |line: &str| {
        let digits = line.strip_prefix("    \"")?.get(..36)?.replace('-', "");
        Some(word([u128::from_str_radix(&digits, 16).ok()?]))
    };
    Ok(distinct(records(BLEAK)?.filter_map(uuid)).collect())
}

/// The index and the sub-index of each object of a motor drive.
pub fn canopen_objects() -> Words {
    let lines = include_str!("../../../../firmware/race/keys/canopen-objects.txt").lines();
    lines.filter_map(hex).map(|object| word([object >> 8, object & 0xff])).collect()
}

/// The port and the protocol of each service.
pub fn services() -> Result<Words> {
    let service = |line: &str| Some(word(line.split_whitespace().nth(1)?.split('/')));
    Ok(distinct(records("etc/services")?.filter_map(service)).collect())
}

pub fn other_services() -> Result<Words> {
    Ok((1..10_000).flat_map(|port| ["tcp", "udp"].map(|p| word([&*port.to_string(), p]))).collect())
}

pub fn media_types() -> Result<Words> {
    Ok(names::media_types()?.into_iter().map(|name| word(name.splitn(2, '/'))).collect())
}

/// Linux's codes for the keys of letters, of digits and of the keypad.
pub fn typing_keycodes() -> Result<Words> {
    let is_typed = |name: &str| name.len() == "KEY_A".len() || name.starts_with("KEY_KP");
    let keys = defines("linux/input-event-codes.h")?.filter(|(name, _)| name.starts_with("KEY_"));
    let codes = keys.filter(|(name, _)| is_typed(name)).map(|(_, code)| code);
    Ok(codes.filter(|code| code.parse().is_ok_and(|code: u32| code < KEYCODES)).collect())
}
