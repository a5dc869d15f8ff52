//! Lists of names, codes and paths.

use super::{characters, defines, distinct, path, read, records};
use crate::Words;
use anyhow::Result;

pub fn headers() -> Result<Words> {
    let lines = read("crates/http/header/name.rs")?.lines();
    let name = |line: &'static str| {
        Some(line.strip_prefix("    (")?.strip_suffix("\");")?.split_once(" b\"")?.1)
    };
    Ok(lines.filter_map(name).collect())
}

pub fn media_types() -> Result<Words> {
    let types = records("etc/mime.types")?;
    Ok(distinct(types.filter_map(|line| line.split_whitespace().next())).collect())
}

pub fn extensions() -> Result<Words> {
    let types = records("etc/mime.types")?;
    Ok(distinct(types.flat_map(|line| line.split_whitespace().skip(1))).collect())
}

/// With the semicolon, and also without it where HTML allows that.
pub fn entities_as_written() -> Result<Words> {
    Ok(entities::ENTITIES.iter().filter_map(|name| name.entity.strip_prefix('&')).collect())
}

pub fn entities() -> Result<Words> {
    let names = entities::ENTITIES.iter();
    Ok(names.filter_map(|name| name.entity.strip_prefix('&')?.strip_suffix(';')).collect())
}

pub fn colors() -> Result<Words> {
    let lines = read("usr/share/nodejs/color-name/index.js")?.lines();
    Ok(lines.filter_map(|line| line.split('"').nth(1)).collect())
}

/// One field of each entry of an ISO standard. The file has a field a line.
pub fn iso_codes(standard: &str, field: &str) -> Result<Words> {
    let lines = read(&format!("usr/share/iso-codes/json/iso_{standard}.json"))?.lines();
    let wanted = lines.filter(|line| line.split('"').nth(1) == Some(field));
    Ok(wanted.filter_map(|line| line.split('"').nth(3)).collect())
}

/// The zones, and the links to them.
pub fn time_zones() -> Result<Words> {
    let name = |line: &'static str| match line.split_once(' ')? {
        ("Z", zone) => zone.split(' ').next(),
        ("L", link) => link.split(' ').nth(1),
        _ => None,
    };
    Ok(records("usr/share/zoneinfo/tzdata.zi")?.filter_map(name).collect())
}

pub fn character_names() -> Result<Words> {
    let names = characters()?.map(|(_, name)| name);
    // Angle brackets mark controls and the ends of ranges, which have no name.
    Ok(names.filter(|name| !name.starts_with('<')).collect())
}

/// The names that a C header defines, and that start with `prefix`.
pub fn defined(header: &str, prefix: &str) -> Result<Words> {
    let names = defines(header)?.map(|(name, _)| name);
    Ok(distinct(names.filter(|name| name.starts_with(prefix))).collect())
}

pub fn system_calls() -> Result<Words> {
    let names = defined("asm-generic/unistd.h", "__NR_")?;
    Ok(names.iter().map(|name| &name["__NR_".len()..]).collect())
}

/// The path of each file at any depth of a folder, in order.
pub fn paths(folder: &str) -> Result<Words> {
    let mut files = Words::new();
    for entry in path(folder).read_dir()? {
        let inner = format!("{folder}/{}", entry?.file_name().to_string_lossy());
        match path(&inner).is_dir() {
            true => files.extend(paths(&inner)?),
            false => files.push(inner.leak()),
        }
    }
    files.sort_unstable();
    Ok(files)
}
