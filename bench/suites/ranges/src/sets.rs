//! The sets of ranges. The build script makes our tables of them, and the program its peers' arrays.

use anyhow::{Context, Result};
use icu_properties::props::{EastAsianWidth, GeneralCategory, Script, XidStart};
use icu_properties::{CodePointMapData, CodePointSetData};
use unicode_width::UnicodeWidthChar;
use workloads::data;

/// The first key, the last key and the value.
pub type Range = (u32, u32, u8);

pub struct Set {
    pub name: &'static str,
    pub is_char: bool,
    /// In ascending order, with equal neighbours joined.
    pub ranges: Vec<Range>,
    /// The value of all other keys.
    pub default: u8,
}

impl Set {
    /// Whether it only says which keys it has. Those have the value 1.
    pub fn is_boolean(&self) -> bool {
        self.default == 0 && self.ranges.iter().all(|range| range.2 == 1)
    }

    /// The first key and the value of each range and each gap.
    pub fn segments(&self) -> Vec<(u32, u8)> {
        let mut segments = vec![(0, self.default)];
        for &(first, last, value) in &self.ranges {
            segments.pop_if(|gap| gap.0 == first);
            segments.push((first, value));
            segments.extend(last.checked_add(1).map(|next| (next, self.default)));
        }
        segments
    }
}

pub fn all() -> Result<Vec<Set>> {
    let countries = countries()?;
    let country = |code: &str| {
        let ranges = countries.iter().filter(|range| range.2 == code);
        Vec::from_iter(ranges.map(|&(first, last, _)| (first, last, 1)))
    };
    let mut codes = Vec::from_iter(countries.iter().map(|range| &range.2));
    codes.sort();
    codes.dedup();
    let numbered = countries.iter().map(|(first, last, code)| {
        (*first, *last, codes.partition_point(|other| *other < code) as u8 + 1)
    });
    Ok(vec![
        property("category", 0, |it| CodePointMapData::<GeneralCategory>::new().get(it) as u8),
        property("script", script('\u{378}'), script),
        property("width", 1, width),
        property("east-asian-width", 0, east_asian_width),
        property("xid-start", 0, |it| CodePointSetData::new::<XidStart>().contains(it).into()),
        integers("ipv4-2k", numbered.clone().skip(200_000).take(2000).collect()),
        integers("ipv4-20k", numbered.clone().skip(300_000).take(20_000).collect()),
        integers("ipv4-150k", numbered.clone().take(150_000).collect()),
        integers("ipv4-sampled", numbered.step_by(150).collect()),
        integers("ipv4-norway", country("NO")),
        integers("ipv4-china", country("CN")),
        integers("ipv4-germany", country("DE")),
        integers("random-2k", random(2000, u32::MAX)),
        integers("random-50k", random(50_000, u32::MAX)),
        integers("id-blocks", random(2000, 1_000_000)),
    ])
}

#[inline(always)]
#[expect(deprecated, reason = "ICU4X has no other way to the number")]
pub fn script(letter: char) -> u8 {
    CodePointMapData::<Script>::new().get(letter).to_icu4c_value() as u8
}

#[inline(always)]
#[expect(deprecated, reason = "ICU4X has no other way to the number")]
pub fn east_asian_width(letter: char) -> u8 {
    CodePointMapData::<EastAsianWidth>::new().get(letter).to_icu4c_value()
}

/// The columns that a character takes, where a control character takes none.
#[inline(always)]
pub fn width(letter: char) -> u8 {
    letter.width().unwrap_or(0) as u8
}

fn property(name: &'static str, default: u8, value: fn(char) -> u8) -> Set {
    let singles = (char::MIN..=char::MAX).map(|it| (it.into(), it.into(), value(it)));
    Set { is_char: true, default, ..integers(name, singles.filter(|it| it.2 != default).collect()) }
}

fn integers(name: &'static str, mut ranges: Vec<Range>) -> Set {
    ranges.dedup_by(|next, range| {
        let joins = range.1 + 1 == next.0 && range.2 == next.2;
        range.1 = if joins { next.1 } else { range.1 };
        joins
    });
    Set { name, is_char: false, ranges, default: 0 }
}

/// The country of each block of IPv4 addresses, from the IPFire Location database (CC BY-SA 4.0).
fn countries() -> Result<Vec<(u32, u32, String)>> {
    let text = std::fs::read_to_string(data::path("usr/share/tor/geoip"))
        .context("cannot read the addresses; `cargo xtask bench data` fetches them")?;
    let range = |line: &str| {
        let mut cells = line.split(',');
        Some((cells.next()?.parse().ok()?, cells.next()?.parse().ok()?, cells.next()?.to_owned()))
    };
    Ok(text.lines().filter_map(range).collect())
}

/// Ranges whose ends are not aligned to anything.
fn random(count: usize, greatest: u32) -> Vec<Range> {
    let mut rng = fastrand::Rng::with_seed(count as u64);
    let mut ends = Vec::from_iter((0..2 * count + 20).map(|_| rng.u32(..greatest)));
    ends.sort_unstable();
    ends.dedup();
    ends.chunks_exact(2).take(count).map(|ends| (ends[0], ends[1], rng.u8(1..200))).collect()
}
