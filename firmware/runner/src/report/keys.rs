//! Lists of keys or of queries, and how near misses are made.

use super::key_type::KeyType;
use std::collections::BTreeSet;

pub enum Keys {
    Strings(Vec<String>),
    Integers(Vec<u32>),
    /// Words that are all keys of this type.
    Typed(KeyType, Vec<String>),
}

/// Makes a list of the same type from `$list`.
macro_rules! either {
    ($keys:expr, |$list:ident| $new:expr) => {
        match $keys {
            Keys::Strings($list) => Keys::Strings($new),
            Keys::Integers($list) => Keys::Integers($new),
            Keys::Typed(key_type, $list) => Keys::Typed(key_type.clone(), $new),
        }
    };
}

impl Keys {
    /// The distinct words of a text, sorted: as integers if each is a `u32`, in decimal or after
    /// `0x`. Nothing if there are no words.
    pub fn parse(text: &str) -> Option<Self> {
        let words: BTreeSet<_> = text.trim_start_matches('\u{feff}').split_whitespace().collect();
        let integer = |word: &&str| match word.strip_prefix("0x") {
            Some(digits) => u32::from_str_radix(digits, 16).ok(),
            None => word.parse().ok(),
        };
        words.first()?;
        Some(match words.iter().map(integer).collect::<Option<BTreeSet<_>>>() {
            Some(integers) => Self::Integers(integers.into_iter().collect()),
            None => Self::Strings(words.into_iter().map(str::to_owned).collect()),
        })
    }

    /// Those of the words that are keys of this type, sorted.
    pub fn typed(key_type: KeyType, words: impl Iterator<Item = String>) -> Self {
        let words: BTreeSet<_> = words.filter(|word| key_type.literal(word).is_some()).collect();
        Self::Typed(key_type, words.into_iter().collect())
    }

    pub fn type_name(&self) -> String {
        match self {
            Self::Strings(_) => "&str".into(),
            Self::Integers(_) => "u32".into(),
            Self::Typed(key_type, _) => key_type.name(),
        }
    }

    pub fn count(&self) -> usize {
        self.literals().len()
    }

    pub fn literals(&self) -> Vec<String> {
        match self {
            Self::Strings(keys) => keys.iter().map(|key| format!("{key:?}")).collect(),
            Self::Integers(keys) => keys.iter().map(|key| format!("{key}u32")).collect(),
            Self::Typed(key_type, keys) => keys.iter().flat_map(|k| key_type.literal(k)).collect(),
        }
    }

    /// Each key as it is, with no quotes or suffix.
    pub fn words(&self) -> Vec<String> {
        match self {
            Self::Strings(keys) | Self::Typed(_, keys) => keys.clone(),
            Self::Integers(keys) => keys.iter().map(u32::to_string).collect(),
        }
    }

    /// `count` keys, evenly spaced through the list.
    pub fn sample(&self, count: usize) -> Self {
        let count = count.min(self.count());
        either!(self, |keys| (0..count).map(|i| keys[i * keys.len() / count].to_owned()).collect())
    }

    pub fn first(&self, count: usize) -> Self {
        either!(self, |keys| keys.iter().take(count).map(ToOwned::to_owned).collect())
    }

    /// With the empty string or zero, which is what an empty slot would hold.
    pub fn and_blank(self) -> Self {
        if let Self::Typed(key_type, keys) = self {
            return Self::typed(key_type, keys.into_iter().chain([key_type.word(0, "")]));
        }
        either!(self, |keys| keys.into_iter().chain([Default::default()]).collect())
    }

    pub fn without(self, unwanted: &Self) -> Self {
        let unwanted: BTreeSet<_> = unwanted.words().into_iter().collect();
        self.filter(|word| !unwanted.contains(word))
    }

    /// The keys whose [`words`](Self::words) pass a test.
    pub fn filter(self, wanted: impl Fn(&str) -> bool) -> Self {
        either!(self, |keys| keys.into_iter().filter(|key| wanted(&key.to_string())).collect())
    }

    /// Each key with one letter wrong, or one bit: in a `u32`, one of its lowest `bits`.
    pub fn spoiled(&self, bits: u32) -> Self {
        match self {
            Self::Strings(keys) => Self::Strings(keys.iter().enumerate().map(misspell).collect()),
            Self::Integers(keys) => Self::Integers(
                (0..).zip(keys).map(|(turn, key)| key ^ 1 << (turn % bits)).collect(),
            ),
            Self::Typed(key_type, keys) => {
                let spoil = |(turn, key): (usize, &String)| key_type.spoiled(turn, key);
                Self::typed(*key_type, keys.iter().enumerate().filter_map(spoil))
            }
        }
    }
}

/// Takes turns at dropping, adding and replacing a letter.
fn misspell((turn, word): (usize, &String)) -> String {
    let mut letters: Vec<char> = word.chars().collect();
    match turn % 3 {
        0 => letters.truncate(letters.len() - 1),
        1 => letters.push('s'),
        _ => letters[turn / 3 % word.chars().count()] = '_',
    }
    letters.into_iter().collect()
}

#[cfg(test)]
mod tests {
    use super::Keys;

    #[test]
    fn words_are_integers_only_if_all_are() {
        let literals = |text| Keys::parse(text).map(|keys| keys.literals().join(" "));
        assert_eq!(literals("16 0x10\n9").as_deref(), Some("9u32 16u32"));
        assert_eq!(literals("16 ff").as_deref(), Some(r#""16" "ff""#));
        assert_eq!(literals(" \n"), None);
    }
}
