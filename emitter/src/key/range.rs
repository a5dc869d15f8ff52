//! A range of keys, as an entry of a range table.

use super::{Key, KeyData};
use perfect_map_runtime::key::Integer;
use std::ops::{Range, RangeFrom, RangeInclusive, RangeTo, RangeToInclusive};

impl Key {
    /// The keys from `first` to `last`, both included, for a range map or a range set.
    #[must_use]
    pub fn range(first: impl Into<Self>, last: impl Into<Self>) -> Self {
        Self(KeyData::Range { ends: Box::new([first.into(), last.into()]), is_closed: true })
    }

    /// Its first and its last key, or what is wrong with it. A single key is a range of one.
    #[doc(hidden)]
    pub fn first_and_last(&self) -> Result<[Self; 2], &'static str> {
        let (first, end, is_closed) = match &self.0 {
            KeyData::Range { ends, is_closed } => (&ends[0], &ends[1], *is_closed),
            KeyData::Integer(..) | KeyData::Char(_) => (self, self, true),
            _ => {
                return Err(
                    "the keys of a range table are integers or characters; put others in a map or a set",
                );
            }
        };
        let last = match (&first.0, &end.0) {
            (&KeyData::Char(first), &KeyData::Char(end)) => {
                (first..=end).nth_back(usize::from(!is_closed)).map(KeyData::Char)
            }
            (&KeyData::Integer(first, one), &KeyData::Integer(end, other))
                if one.is_none() || other.is_none() || one == other =>
            {
                let last = match is_closed {
                    true => (first.rank() <= end.rank()).then_some(end),
                    false => (first.rank() < end.rank()).then(|| predecessor(end)),
                };
                last.map(|last| KeyData::Integer(last, one.or(other)))
            }
            _ => return Err("a range joins two integers of one type, or two characters"),
        };
        let last = last.ok_or("this range is empty; put the lower end first, or remove it")?;
        Ok([first.clone(), Self(last)])
    }

    /// Whether it is a range, or has one among its fields.
    pub(crate) fn has_range(&self) -> bool {
        match &self.0 {
            KeyData::Range { .. } => true,
            KeyData::Tuple(fields) => fields.iter().any(Self::has_range),
            _ => false,
        }
    }
}

/// A negative [`Integer`] holds its magnitude less one.
fn predecessor(Integer { negative, bits }: Integer) -> Integer {
    match (negative, bits) {
        (false, 0) => Integer::signed(-1),
        (false, _) => Integer::unsigned(bits - 1),
        (true, _) => Integer { negative, bits: bits + 1 },
    }
}

impl<T: Into<Key>> From<RangeInclusive<T>> for Key {
    fn from(range: RangeInclusive<T>) -> Self {
        let (first, last) = range.into_inner();
        Self::range(first, last)
    }
}

impl<T: Into<Key>> From<Range<T>> for Key {
    fn from(Range { start, end }: Range<T>) -> Self {
        Self(KeyData::Range { ends: Box::new([start.into(), end.into()]), is_closed: false })
    }
}

/// `usize` and `isize` have no open ends, as a build script's may differ from its target's.
macro_rules! open_ends {
    (@one $from:ty, |$range:ident| $closed:expr) => {
        impl From<$from> for Key {
            #[inline]
            fn from($range: $from) -> Self {
                Self::from($closed)
            }
        }
    };
    ($($type:ty),+) => {$(
        open_ends!(@one RangeFrom<$type>, |range| range.start..=<$type>::MAX);
        open_ends!(@one RangeTo<$type>, |range| <$type>::MIN..range.end);
        open_ends!(@one RangeToInclusive<$type>, |range| <$type>::MIN..=range.end);
    )+};
}

open_ends!(char, u8, u16, u32, u64, i8, i16, i32, i64);
