//! The workloads whose keys are neither text nor `u32`.

use super::spread;
use crate::Field::{Bits, Char, Text};
use crate::KeyType::{Bytes, Device, Keycode, Tuple, U128};
use crate::data::{fields, numbers};
use crate::key_type::KEYCODES;
use crate::{Kind, Size, Workload};

/// The half that the library is tuned on.
pub static TUNING_TYPES: [&Workload; 6] =
    [&COMPOSITIONS, &USB_STRUCTS, &OUIS, &GATT, &SERVICES, &TYPING];

pub static HELD_OUT_TYPES: [&Workload; 6] =
    [&USB_PAIRS, &CANOPEN, &SUBSYSTEMS, &MACS, &UUIDS, &MEDIA_PAIRS];

/// Both halves.
pub fn key_types() -> Vec<&'static Workload> {
    [TUNING_TYPES, HELD_OUT_TYPES].concat()
}

static COMPOSITIONS: Workload = Workload {
    name: "compositions",
    about: "the pairs that NFC composes (`unicode-data`); strangers are neighbours in words (`wfrench`)",
    kind: Kind::Other(Tuple(&[Char, Char])),
    size: Size::Medium,
    keys: fields::compositions,
    strangers: fields::neighbours,
    traffic: None,
};

static USB_STRUCTS: Workload = Workload {
    name: "usb_structs",
    about: "vendor and product in a derived struct (`usb.ids`); strangers are other devices",
    kind: Kind::Other(Device),
    size: Size::Small,
    keys: || Ok(spread(fields::halves(numbers::usb_ids()?), 250)),
    ..USB_PAIRS
};

static OUIS: Workload = Workload {
    name: "ouis",
    about: "makers' prefixes of MAC addresses (`ieee-data`); strangers are other makers'",
    kind: Kind::Other(Bytes(3)),
    keys: || Ok(spread(fields::ouis()?, 1000)),
    strangers: fields::ouis,
    ..COMPOSITIONS
};

static GATT: Workload = Workload {
    name: "gatt",
    about: "Bluetooth characteristics (`python3-bleak`); strangers are other standard UUIDs",
    kind: Kind::Other(Bytes(16)),
    keys: || fields::short_uuids(&["2A", "2B"]),
    strangers: || fields::short_uuids(&[""]),
    ..COMPOSITIONS
};

static SERVICES: Workload = Workload {
    name: "services",
    about: "port and protocol (`netbase`); strangers are other ports",
    kind: Kind::Other(Tuple(&[Bits(16), Text])),
    size: Size::Small,
    keys: fields::services,
    strangers: fields::other_services,
    traffic: None,
};

static TYPING: Workload = Workload {
    name: "typing",
    about: "a derived enum of 128 key codes (`linux-libc-dev`): letters, digits and the keypad",
    kind: Kind::Other(Keycode),
    keys: fields::typing_keycodes,
    strangers: || numbers::every(0..KEYCODES),
    ..SERVICES
};

static USB_PAIRS: Workload = Workload {
    name: "usb_pairs",
    about: "vendor and product (`usb.ids`); strangers are other devices",
    kind: Kind::Other(Tuple(&[Bits(16), Bits(16)])),
    keys: || Ok(spread(fields::halves(numbers::usb_ids()?), 2000)),
    strangers: || Ok(fields::halves(numbers::usb_ids()?)),
    ..COMPOSITIONS
};

static CANOPEN: Workload = Workload {
    name: "canopen",
    about: "a drive's standard objects (the Python package `canopen`); strangers are its maker's",
    kind: Kind::Other(Tuple(&[Bits(16), Bits(8)])),
    keys: || {
        let is_standard = |word: &&'static str| {
            !matches!(<(u16, u8) as crate::Query>::parse(word), (0x2000..0x6000, _))
        };
        Ok(fields::canopen_objects().into_iter().filter(is_standard).collect())
    },
    strangers: || Ok(fields::canopen_objects()),
    ..SERVICES
};

static SUBSYSTEMS: Workload = Workload {
    name: "subsystems",
    about: "the four ids of a card (`pci.ids`); strangers are other cards",
    kind: Kind::Other(Tuple(&[Bits(16); 4])),
    keys: || Ok(spread(fields::pci_subsystems()?, 600)),
    strangers: fields::pci_subsystems,
    ..COMPOSITIONS
};

static MACS: Workload = Workload {
    name: "macs",
    about: "made-up MAC addresses of a dozen makers (`ieee-data`); strangers are more of them",
    kind: Kind::Other(Bytes(6)),
    keys: || fields::mac_addresses(0, 100),
    strangers: || fields::mac_addresses(1, 5000),
    ..SERVICES
};

static UUIDS: Workload = Workload {
    name: "uuids",
    about: "every other UUID of makers' Bluetooth services (`python3-bleak`); strangers are the rest",
    kind: Kind::Other(U128),
    keys: || Ok(fields::vendor_uuids()?.into_iter().step_by(2).collect()),
    strangers: fields::vendor_uuids,
    ..SERVICES
};

static MEDIA_PAIRS: Workload = Workload {
    name: "media_pairs",
    about: "type and subtype (`media-types`); strangers are other types",
    kind: Kind::Other(Tuple(&[Text, Text])),
    keys: || Ok(spread(fields::media_types()?, 300)),
    strangers: fields::media_types,
    ..COMPOSITIONS
};
