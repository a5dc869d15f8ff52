//! The API for build scripts.

use crate::generated::Table;
use crate::values;
use crate::{Case, Collection, Error, Family, Generated, Key, Layout};
use perfect_map_emitter::internal::{
    Emitter, FORMAT_4, KeyList, List, Options, Packing, RangeList, Sharing, Storage, Types, Value,
    encode_str_list, lex, oldest_format,
};
use proc_macro2::{Span, TokenStream, TokenTree};
use std::fmt::Display;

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
///
/// let mut builder = Builder::new(Collection::RangeMap);
/// builder.entry('a'..='z', "Script::Latin").entry('α'..='ω', "Script::Greek");
/// assert_eq!(builder.build()?.position(&'π'.into()), Some(1));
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
    /// How the values are packed, if neither their type nor an entry says so.
    pub(crate) packing: Option<Packing>,
    keys: Vec<Key>,
    values: Vec<Value<String>>,
    /// The first key that came with a value in a set, or without one in a map.
    first_misfit: Option<usize>,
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
            packing: None,
            keys: Vec::new(),
            values: Vec::new(),
            first_misfit: None,
        }
    }

    /// Adds an entry to a map. `value` is the source of a constant expression; for a `&str`, pass
    /// `format!("{text:?}")`, or use [`entry_str`](Self::entry_str) to pack the text.
    pub fn entry(&mut self, key: impl Into<Key>, value: impl Into<String>) -> &mut Self {
        self.push(key.into(), Some(Value::Sized(value.into())))
    }

    /// Adds an entry to a map whose value type is `str`. The values are packed into one pool, equal
    /// ones once. Every entry of the map must be added this way.
    ///
    /// ```
    /// use perfect_map_codegen::{Builder, Collection};
    ///
    /// let table = Builder::new(Collection::Map).entry_str("teh", "the").build()?;
    /// let source = format!("static FIXES: perfect_map::Map<&str, str> = {table};");
    /// assert_eq!(table.report().value_bytes, 5); // three of text, and two offsets
    /// # Ok::<(), perfect_map_codegen::Error>(())
    /// ```
    pub fn entry_str(&mut self, key: impl Into<Key>, text: impl Into<String>) -> &mut Self {
        self.push(key.into(), Some(Value::Str(text.into())))
    }

    /// As [`entry_str`](Self::entry_str), for the value type `StrList`.
    pub fn entry_str_list(
        &mut self,
        key: impl Into<Key>,
        texts: impl IntoIterator<Item: Into<String>>,
    ) -> &mut Self {
        let texts: Vec<String> = texts.into_iter().map(Into::into).collect();
        self.push(key.into(), Some(Value::StrList(encode_str_list(&texts))))
    }

    /// As [`entry_str`](Self::entry_str), for the value type `[T]`.
    ///
    /// Each element displays as the source of a constant expression. So pass integers and `bool`s as
    /// they are, and a `char` as `format!("{letter:?}")`. For `[u8]`,
    /// [`entry_bytes`](Self::entry_bytes) is quicker.
    pub fn entry_list(
        &mut self,
        key: impl Into<Key>,
        elements: impl IntoIterator<Item: Display>,
    ) -> &mut Self {
        self.push(key.into(), Some(Value::List(values::list(elements.into_iter()))))
    }

    /// As [`entry_list`](Self::entry_list), for the value type `[u8]`. The values become one byte
    /// string, which costs the compiler a hundredth of what a list of numbers does.
    pub fn entry_bytes(&mut self, key: impl Into<Key>, bytes: impl Into<Vec<u8>>) -> &mut Self {
        self.push(key.into(), Some(Value::List(List::Bytes(bytes.into()))))
    }

    /// Adds a key to a set.
    pub fn key(&mut self, key: impl Into<Key>) -> &mut Self {
        self.push(key.into(), None)
    }

    fn push(&mut self, key: Key, value: Option<Value<String>>) -> &mut Self {
        if value.is_some() != self.options.collection.has_values() {
            self.first_misfit.get_or_insert(self.keys.len());
        }
        self.keys.push(key);
        self.values.extend(value);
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

    /// Adds the index that makes `longest_prefix` quick on long keys, as the macros' `#![prefixes]`
    /// does. The keys must be strings or byte strings.
    pub fn prefixes(&mut self) -> &mut Self {
        self.options.prefixes = true;
        self
    }

    /// Says where the generated code finds the `perfect_map` crate. The default is `::perfect_map`.
    pub fn crate_path(&mut self, path: impl Into<String>) -> &mut Self {
        self.crate_path = path.into();
        self
    }

    /// Names the type of a map's values, as the macros' `<K, V>` header does. That puts them in a
    /// `static` of their own, which values with interior mutability need, and which keeps those of a
    /// `const` map from being copied. A map with no entries needs it to be `str`, `[T]` or `StrList`.
    pub fn value_type(&mut self, value_type: impl Into<String>) -> &mut Self {
        self.value_type = Some(value_type.into());
        self
    }

    /// Makes the output fit to be checked in: it has a format version, and works on every target
    /// with every later release of `perfect_map`.
    ///
    /// The layout is [`Layout::Compact`], unless [`layout`](Self::layout) asks for [`Layout::Fast`].
    ///
    /// A table with packed values or [`prefixes`](Self::prefixes) needs release 0.1.2 or later, and
    /// a range table 0.1.3.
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
        match self.options.collection.has_ranges() {
            true => self.build_ranges(),
            false => self.build_keys(),
        }
    }

    fn build_keys(&self) -> Result<Generated, Error> {
        let mut list = KeyList::new(self.options, self.keys.len())?;
        let mut emitter = self.emitter()?;
        let packing = self.check_entries(&emitter, &mut |key| list.push(key))?;
        let built = list.build(&self.keys).map_err(first_error)?;
        if self.stored {
            list.fix_text_type();
            emitter.format =
                Some(oldest_format(&built, packing.is_some() || self.options.prefixes));
        }
        let order: Vec<_> = built.positions.iter().map(|&position| position as usize).collect();
        let values = self.storage(&emitter, &order, packing)?;
        let value_bytes = values.as_ref().map_or(0, |values| values.known_bytes);
        let frame = emitter.with_literal_keys(&list, &built, values, &|_| Span::call_site());
        Ok(Generated {
            code: emitter.code(frame),
            table: Table::Keys(list, built.into()),
            value_bytes,
        })
    }

    fn build_ranges(&self) -> Result<Generated, Error> {
        let mut list = RangeList::new(self.options, self.keys.len())?;
        let mut emitter = self.emitter()?;
        let packing = self.check_entries(&emitter, &mut |key| list.push(key))?;
        emitter.format = self.stored.then_some(FORMAT_4);
        let sharing = Sharing::new(&self.values);
        let built = list.build(&self.keys, &|position| sharing.first_alike(position));
        let built = built.map_err(first_error)?;
        let values = self.storage(&emitter, &built.order, packing)?;
        let values = values.map(|storage| sharing.checked(&emitter, &self.values, storage));
        let value_bytes = values.as_ref().map_or(0, |values| values.known_bytes);
        let frame = emitter.with_ranges(&built, values, &|_| Span::call_site());
        Ok(Generated { code: emitter.code(frame), table: Table::Ranges(built), value_bytes })
    }

    /// Has each key added to a list, and checks its value. Returns how the values are packed.
    fn check_entries(
        &self,
        emitter: &Emitter,
        add: &mut dyn FnMut(&Key) -> Result<(), Error>,
    ) -> Result<Option<Packing>, Error> {
        let has_values = self.options.collection.has_values();
        let packing = values::packing(&self.values, emitter.types.value.as_ref()).or(self.packing);
        for (position, key) in self.keys.iter().enumerate() {
            add(key)?;
            let fault = match (self.first_misfit == Some(position), has_values) {
                (true, true) => Some("a map needs a value for each key; use `entry`"),
                (true, false) => Some("a set has no values; use `key`"),
                (false, true) => values::fault(&self.values[position], packing),
                (false, false) => None,
            };
            if let Some(reason) = fault {
                return Err(Error::InvalidValue { position, reason: reason.into() });
            }
        }
        Ok(packing)
    }

    /// The code that holds a map's values at these positions, in that order.
    fn storage(
        &self,
        emitter: &Emitter,
        order: &[usize],
        packing: Option<Packing>,
    ) -> Result<Option<Storage>, Error> {
        let has_values = self.options.collection.has_values();
        let values = has_values.then(|| emitter.values(&self.values, order, packing)).transpose();
        values.map_err(|error| Error::InvalidOption { reason: error.message })
    }

    pub(crate) fn emitter(&self) -> Result<Emitter, Error> {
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
        let (options, set_aside) = (self.options, Some(Default::default()));
        Ok(Emitter { krate, options, types, section: None, format: None, set_aside })
    }
}

fn first_error(errors: Vec<Error>) -> Error {
    errors.into_iter().next().unwrap_or(Error::NotFound)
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
