//! The API for build scripts.

use crate::{Case, Collection, Error, Family, Generated, Key, Layout, print};
use perfect_map_emitter::internal::{Emitter, KeyList, Options, Role, Types, expression_len};
use proc_macro2::{TokenStream, TokenTree};

/// Gathers entries and options, and builds a table from them.
///
/// ```
/// use perfect_map_codegen::{Builder, Case, Collection};
///
/// let mut builder = Builder::new(Collection::OrderedSet);
/// builder.case(Case::IgnoreAscii);
/// for verb in ["select", "insert"] {
///     builder.key(verb);
/// }
/// assert_eq!(builder.build()?.position(&"INSERT".into()), Some(1));
/// # Ok::<(), perfect_map_codegen::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Builder {
    options: Options,
    stored: bool,
    /// Whether `fast` was asked for, and is not only the target's default.
    chose_fast: bool,
    crate_path: String,
    value_type: Option<String>,
    keys: Vec<Key>,
    values: Vec<Option<String>>,
}

impl Builder {
    /// No entries, and the macros' defaults.
    ///
    /// The default layout suits the target that Cargo names to a build script, and outside one,
    /// this machine.
    #[must_use]
    pub fn new(collection: Collection) -> Self {
        let width = std::env::var("CARGO_CFG_TARGET_POINTER_WIDTH").ok();
        let width = width.and_then(|bits| bits.parse().ok()).unwrap_or(usize::BITS);
        Self {
            options: Options::new(collection, width >= 64),
            stored: false,
            chose_fast: false,
            crate_path: "::perfect_map".into(),
            value_type: None,
            keys: Vec::new(),
            values: Vec::new(),
        }
    }

    /// Adds an entry to a map. `value` is the source of a constant expression; for a string, pass
    /// `format!("{text:?}")`.
    pub fn entry(&mut self, key: impl Into<Key>, value: impl Into<String>) -> &mut Self {
        self.keys.push(key.into());
        self.values.push(Some(value.into()));
        self
    }

    /// Adds a key to a set.
    pub fn key(&mut self, key: impl Into<Key>) -> &mut Self {
        self.keys.push(key.into());
        self.values.push(None);
        self
    }

    /// Seeds the generator. The default is 0, so builds repeat byte for byte.
    pub fn seed(&mut self, seed: u64) -> &mut Self {
        self.options.seed = seed;
        self
    }

    /// Chooses the layout.
    pub fn layout(&mut self, layout: Layout) -> &mut Self {
        (self.options.layout, self.chose_fast) = (layout, layout == Layout::Fast);
        self
    }

    /// Chooses the hash family, which becomes the last parameter of the collection's type.
    pub fn family(&mut self, family: Family) -> &mut Self {
        self.options.family = family;
        self
    }

    /// Chooses which spellings of a key match.
    pub fn case(&mut self, case: Case) -> &mut Self {
        self.options.case = case;
        self
    }

    /// Says where the generated code finds the `perfect_map` crate. The default is `::perfect_map`.
    pub fn crate_path(&mut self, path: impl Into<String>) -> &mut Self {
        self.crate_path = path.into();
        self
    }

    /// Names the type of a map's values, as the macros' `<K, V>` header does. Only values with
    /// interior mutability, such as atomics, need it.
    pub fn value_type(&mut self, value_type: impl Into<String>) -> &mut Self {
        self.value_type = Some(value_type.into());
        self
    }

    /// Makes the output fit to be checked in: it has a format version, and works on every target
    /// with every later release of `perfect_map`.
    ///
    /// The layout is [`Layout::Compact`], unless [`layout`](Self::layout) asks for [`Layout::Fast`].
    ///
    /// Its text keys have the type `&str`, or `&[u8]` if any is a byte string, whatever is declared.
    ///
    /// Other output works only with the release of the same version as this crate.
    pub fn stored(&mut self) -> &mut Self {
        self.stored = true;
        self.layout(if self.chose_fast { Layout::Fast } else { Layout::Compact })
    }

    /// Builds the table and looks every key up in it, in time and memory linear in the keys.
    ///
    /// # Errors
    ///
    /// The first thing that is wrong with the options or the entries.
    pub fn build(&self) -> Result<Generated, Error> {
        let mut list = KeyList::new(self.options, self.keys.len())?;
        let emitter = self.emitter()?;
        for (position, (key, value)) in self.keys.iter().zip(&self.values).enumerate() {
            list.push(key)?;
            if let Some(reason) = self.fault_of(value.as_deref()) {
                return Err(Error::InvalidValue { position, reason: reason.into() });
            }
        }
        if self.stored {
            list.pin_type();
        }
        let built = list.build(&self.keys);
        let built = built.map_err(|errors| errors.into_iter().next().unwrap_or(Error::NotFound))?;
        let value = |&position: &u32| self.values[position as usize].as_deref();
        let values = print::values(built.positions.iter().filter_map(value));
        Ok(Generated { emitter, list, built, values })
    }

    fn emitter(&self) -> Result<Emitter, Error> {
        let refuse = |reason: String| Err(Error::InvalidOption { reason });
        if self.stored && !matches!(self.options.layout, Layout::Compact | Layout::Fast) {
            return refuse(
                "a stored table has the `compact` or the `fast` layout; choose one of those".into(),
            );
        }
        let is_path = |path: &TokenStream| {
            let text = path.to_string().replace(' ', "");
            let mut segments = text.strip_prefix("::").unwrap_or(&text).split("::");
            segments.all(|segment| matches!(lex(segment).as_deref(), Some([TokenTree::Ident(_)])))
        };
        let Some(krate) = self.crate_path.parse().ok().filter(is_path) else {
            let path = &self.crate_path;
            return refuse(format!("{path:?} is not a path; pass one like \"::perfect_map\""));
        };
        let mut types = Types::default();
        if let Some(text) = &self.value_type {
            types.value = text.parse().ok().filter(|tokens: &TokenStream| !tokens.is_empty());
            if types.value.is_none() || !self.options.collection.has_values() {
                return refuse(format!(
                    "{text:?} is not the type of a map's values; remove or mend it"
                ));
            }
        }
        Ok(Emitter { krate, options: self.options, types, section: None, stored: self.stored })
    }

    /// What is wrong with an entry's value. One that is not a single expression would put every
    /// later value under the wrong key.
    fn fault_of(&self, value: Option<&str>) -> Option<&'static str> {
        let value = match (value, self.options.collection.has_values()) {
            (None, false) => return None,
            (None, true) => return Some("a map needs a value for each key; use `entry`"),
            (Some(_), false) => return Some("a set has no values; use `key`"),
            (Some(value), true) if is_plain(value) => return None,
            (Some(value), true) => lex(value),
        };
        match value.as_deref() {
            None => Some("the value is not valid Rust; close its quotes and brackets"),
            Some([]) => Some("the value is empty; write an expression"),
            Some(tokens) if expression_len(tokens, Role::Value) != Ok(tokens.len()) => {
                Some("the value is not one expression; to use it as text, put it in quotes")
            }
            Some(_) => None,
        }
    }
}

/// Adds each pair as [`entry`](Builder::entry) does.
impl<K: Into<Key>, V: Into<String>> Extend<(K, V)> for Builder {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, entries: I) {
        for (key, value) in entries {
            self.entry(key, value);
        }
    }
}

/// Starts a [`Collection::Map`]. For an ordered one, [`extend`](Extend::extend) a new builder.
impl<K: Into<Key>, V: Into<String>> FromIterator<(K, V)> for Builder {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        let mut builder = Self::new(Collection::Map);
        builder.extend(entries);
        builder
    }
}

fn lex(source: &str) -> Option<Vec<TokenTree>> {
    Some(source.parse::<TokenStream>().ok()?.into_iter().collect())
}

/// Whether a value is a number or a string without escapes, as most are, and so needs no lexing.
fn is_plain(value: &str) -> bool {
    match value.as_bytes() {
        [b'"', text @ .., b'"'] => b"\"\\\r".iter().all(|special| !text.contains(special)),
        digits => !digits.is_empty() && digits.iter().all(u8::is_ascii_digit),
    }
}
