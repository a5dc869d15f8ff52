//! The large parts of generated code: its data and its values.
//!
//! They can run to many megabytes, and code that is wanted as text should not make tokens of them
//! first. So an emitter may set them aside, and write a numbered mark in the place of each.

use crate::emit::Emitter;
use proc_macro2::{Group, Ident, Literal, TokenStream, TokenTree};
use quote::{ToTokens, format_ident};
use std::cell::RefCell;
use std::rc::Rc;

const MARK: &str = "__PERFECT_MAP_PART_";

/// One large part.
#[derive(Clone, Debug)]
pub enum Large {
    /// The contents of a byte string.
    Bytes(Vec<u8>),
    /// The contents of a string.
    Text(String),
    /// Source code, which has been checked to be valid tokens.
    Source(String),
}

/// Where an emitter sets the large parts aside. Its clones share them.
pub type SetAside = Rc<RefCell<Vec<Large>>>;

/// Generated code, with its large parts set aside.
#[derive(Clone, Debug)]
pub struct Code {
    /// The tokens, with a mark for each part.
    pub frame: TokenStream,
    parts: Vec<Large>,
}

impl Emitter {
    /// The tokens of a large part, or the mark that stands for it.
    pub fn large(&self, part: Large) -> TokenStream {
        let Some(parts) = &self.set_aside else { return part.into_token_stream() };
        let mark = format_ident!("{MARK}{}", parts.borrow().len());
        parts.borrow_mut().push(part);
        mark.into_token_stream()
    }

    /// The code of `frame`, with all that has been set aside for it.
    pub fn code(&self, frame: TokenStream) -> Code {
        Code { frame, parts: self.set_aside.as_deref().map(RefCell::take).unwrap_or_default() }
    }
}

impl Code {
    /// The part that a word of the frame stands for, if it is a mark.
    pub fn part(&self, word: &Ident) -> Option<&Large> {
        self.parts.get(word.to_string().strip_prefix(MARK)?.parse::<usize>().ok()?)
    }

    fn fill(&self, frame: TokenStream, out: &mut TokenStream) {
        for token in frame {
            match &token {
                TokenTree::Group(group) => {
                    let mut inside = TokenStream::new();
                    self.fill(group.stream(), &mut inside);
                    Group::new(group.delimiter(), inside).to_tokens(out);
                }
                TokenTree::Ident(word) if self.part(word).is_some() => {
                    self.part(word).to_tokens(out)
                }
                _ => token.to_tokens(out),
            }
        }
    }
}

impl ToTokens for Code {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.fill(self.frame.clone(), tokens);
    }
}

impl ToTokens for Large {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        match self {
            Self::Bytes(bytes) => Literal::byte_string(bytes).to_tokens(tokens),
            Self::Text(text) => Literal::string(text).to_tokens(tokens),
            Self::Source(source) => tokens.extend(source.parse::<TokenStream>().expect("checked")),
        }
    }
}
