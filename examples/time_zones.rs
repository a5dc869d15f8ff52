//! Finds the time zones of Europe by name or by country:
//! `cargo run --example time_zones -- europe/zurich DE`. With no argument, it lists them all.
//!
//! The rows are from `zone1970.tab` of the IANA time zone database 2026f, which is in the public domain.

use perfect_map::{StrList, perfect_records};

perfect_records! {
    /// A region whose clocks have agreed since 1970.
    struct Zone {
        #[key(ignore_ascii_case)] name: &str,
        /// The ISO 3166 code of each country that it overlaps.
        #[key(many, ignore_ascii_case)] countries: &StrList,
        /// The latitude and the longitude of its main city.
        position: (f32, f32),
        /// What sets it apart from the other zones of its country.
        note: Option<&str>,
    }
    ("Europe/Andorra", ["AD"], (42.50, 1.52), None),
    ("Europe/Astrakhan", ["RU"], (46.35, 48.05), Some("MSK+01 - Astrakhan")),
    ("Europe/Athens", ["GR"], (37.97, 23.72), None),
    ("Europe/Belgrade", ["RS", "BA", "HR", "ME", "MK", "SI"], (44.83, 20.50), None),
    ("Europe/Berlin", ["DE", "DK", "NO", "SE", "SJ"], (52.50, 13.37), Some("most of Germany")),
    ("Europe/Brussels", ["BE", "LU", "NL"], (50.83, 4.33), None),
    ("Europe/Bucharest", ["RO"], (44.43, 26.10), None),
    ("Europe/Budapest", ["HU"], (47.50, 19.08), None),
    ("Europe/Chisinau", ["MD"], (47.00, 28.83), None),
    ("Europe/Dublin", ["IE"], (53.33, -6.25), None),
    ("Europe/Gibraltar", ["GI"], (36.13, -5.35), None),
    ("Europe/Helsinki", ["FI", "AX"], (60.17, 24.97), None),
    ("Europe/Istanbul", ["TR"], (41.02, 28.97), None),
    ("Europe/Kaliningrad", ["RU"], (54.72, 20.50), Some("MSK-01 - Kaliningrad")),
    ("Europe/Kirov", ["RU"], (58.60, 49.65), Some("MSK+00 - Kirov")),
    ("Europe/Kyiv", ["UA"], (50.43, 30.52), Some("most of Ukraine")),
    ("Europe/Lisbon", ["PT"], (38.72, -9.13), Some("Portugal (mainland)")),
    LONDON = ("Europe/London", ["GB", "GG", "IM", "JE"], (51.51, -0.13), None),
    ("Europe/Madrid", ["ES"], (40.40, -3.68), Some("Spain (mainland)")),
    ("Europe/Malta", ["MT"], (35.90, 14.52), None),
    ("Europe/Minsk", ["BY"], (53.90, 27.57), None),
    ("Europe/Moscow", ["RU"], (55.76, 37.62), Some("MSK+00 - Moscow area")),
    ("Europe/Paris", ["FR", "MC"], (48.87, 2.33), None),
    ("Europe/Prague", ["CZ", "SK"], (50.08, 14.43), None),
    ("Europe/Riga", ["LV"], (56.95, 24.10), None),
    ("Europe/Rome", ["IT", "SM", "VA"], (41.90, 12.48), None),
    ("Europe/Samara", ["RU"], (53.20, 50.15), Some("MSK+01 - Samara, Udmurtia")),
    ("Europe/Saratov", ["RU"], (51.57, 46.03), Some("MSK+01 - Saratov")),
    ("Europe/Simferopol", ["RU", "UA"], (44.95, 34.10), Some("Crimea")),
    ("Europe/Sofia", ["BG"], (42.68, 23.32), None),
    ("Europe/Tallinn", ["EE"], (59.42, 24.75), None),
    ("Europe/Tirane", ["AL"], (41.33, 19.83), None),
    ("Europe/Ulyanovsk", ["RU"], (54.33, 48.40), Some("MSK+01 - Ulyanovsk")),
    ("Europe/Vienna", ["AT"], (48.22, 16.33), None),
    ("Europe/Vilnius", ["LT"], (54.68, 25.32), None),
    ("Europe/Volgograd", ["RU"], (48.73, 44.42), Some("MSK+00 - Volgograd")),
    ("Europe/Warsaw", ["PL"], (52.25, 21.00), None),
    ("Europe/Zurich", ["CH", "DE", "LI"], (47.38, 8.53), Some("Büsingen")),
}

fn main() {
    let queries: Vec<String> = std::env::args().skip(1).collect();
    if queries.is_empty() {
        Zone::all().for_each(|zone| println!("{}", describe(zone)));
    }
    for query in queries {
        match &find(&query)[..] {
            [] => println!("{query}: neither a zone nor a country of Europe"),
            zones => zones.iter().for_each(|&zone| println!("{query}: {}", describe(zone))),
        }
    }
}

/// The zone with this name, or the zones of the country with this code.
fn find(query: &str) -> Vec<Zone> {
    Zone::by_name(query).into_iter().chain(Zone::by_countries(query)).collect()
}

fn describe(zone: Zone) -> String {
    let (latitude, longitude) = zone.position();
    let note = match zone {
        Zone::LONDON => Some("home of the prime meridian"),
        _ => zone.note(),
    };
    let note = note.map(|note| format!(", {note}")).unwrap_or_default();
    format!("{} {:?} at {latitude}°, {longitude}°{note}", zone.name(), zone.countries())
}

#[test]
fn zones_are_found_by_name_and_by_country() {
    let names = |query| find(query).into_iter().map(Zone::name).collect::<Vec<_>>();
    assert_eq!(names("EUROPE/ZURICH"), ["Europe/Zurich"]);
    assert_eq!(names("de"), ["Europe/Berlin", "Europe/Zurich"]);
    assert_eq!((find("GG"), find("JP")), (vec![Zone::LONDON], vec![]));
}
