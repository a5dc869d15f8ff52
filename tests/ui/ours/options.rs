use perfect_map::{Set, perfect_set};

static MISSPELT: Set<&str> = perfect_set! { #![ignore_acsii_case] #![layout(compat)] "a" };
static UNKNOWN: Set<&str> = perfect_set! { #![colour] #![family(Sip)] #![] "a" };
static ARGUMENTS: Set<&str> = perfect_set! { #![seed] #![seed(-1)] #![ignore_case(yes)] "a" };
static TWICE: Set<&str> = perfect_set! { #![ignore_case] #![ignore_ascii_case] "a" };
static MISPLACED: Set<&str> = perfect_set! { #[seed(1)] "a", #![seed(1)] "b" };
static CASELESS: Set<u8> = perfect_set! { #![ignore_ascii_case] 1 };
static NO_TEXT: Set<u8> = perfect_set! { #![prefixes] 1, 2 };
static REPEATED: Set<&str> = perfect_set! { #![prefixes] #![prefixes] "a" };

fn main() {
    perfect_map::perfect_match!("ab", #![prefixes] "a" => (), _ => ());
}
