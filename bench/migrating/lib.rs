#![doc = include_str!("../../docs/migrating.md")]

/// The table of acronyms in that page, but for serde's column.
#[test]
fn acronyms_are_spelled_as_the_page_says() {
    macro_rules! row {
        ($variant:ident, $rule:literal) => {{
            #[derive(perfect_map::Keyword, strum::Display)]
            #[keyword(rename_all = $rule)]
            #[strum(serialize_all = $rule)]
            enum Name {
                $variant,
            }
            let (name, value) = (stringify!($variant), Name::$variant);
            format!("| `{name}` | `{}` | `{}` | `{value}` |", $rule, value.as_str())
        }};
    }
    for row in [
        row!(USBHost, "snake_case"),
        row!(USBHost, "camelCase"),
        row!(HostUSB, "camelCase"),
        row!(USBHost, "PascalCase"),
        row!(I2C, "snake_case"),
    ] {
        assert!(include_str!("../../docs/migrating.md").contains(&row), "{row}");
    }
}
