//! `perfect_match!`.

use perfect_map::*;

#[test]
fn only_the_chosen_arm_runs_and_the_subject_runs_once() {
    let mut log = Vec::new();
    for word in ["a", "c", "z"] {
        perfect_match!({ log.push("subject"); word },
            "a" => log.push("a"),
            "b" | "c" => { log.push("b or c") }
            "d" => if log.is_empty() { log.push("never") } else { log.push("d") }
            _ => log.push("default")
        );
    }
    assert_eq!(log, ["subject", "a", "subject", "b or c", "subject", "default"]);
}

#[test]
fn arms_may_leave() {
    fn sum(words: &[&str]) -> Option<u32> {
        let mut total = 0;
        'words: for word in words {
            total += perfect_match!(word,
                "skip" => continue,
                "stop" => break 'words,
                "all" => return Some(u32::MAX),
                _ => word.parse::<u32>().ok()?,
            );
        }
        Some(total)
    }
    assert_eq!(sum(&["1", "skip", "2", "stop", "4"]), Some(3));
    assert_eq!((sum(&["all"]), sum(&["x"])), (Some(u32::MAX), None));
}

#[test]
fn any_key_is_a_subject() {
    const PING: u16 = 7;
    let (owned, byte, wide) = (String::from("b"), 200u8, &(1u64 << 40));
    assert_eq!(
        perfect_match!(owned, "a" => owned.len(), "b" => owned.into_bytes().len() + 1, _ => 0),
        2
    );
    assert_eq!(perfect_match!(b"GET /"[..3], b"GET" => 1, _ => 0), 1);
    assert_eq!(perfect_match!(byte, 100 => 1, 200 => 2, _ => 0), 2);
    assert_eq!(perfect_match!(wide, 0x100_0000_0000 => 1, _ => 0), 1);
    assert_eq!(perfect_match!(("a", byte), ("a", 200) => 1, _ => 0), 1);
    assert_eq!(perfect_match!(Lexeme::new("a b", 2..3), "b" => 1, _ => 0), 1);
    assert_eq!(perfect_match!(3 + 4, <u16> PING => 1, _ => 0), 1);
    assert_eq!(perfect_match!(<u16> 8, PING => 1, _ => 0), 0);
    assert_eq!(perfect_match!(<u8>::MAX, 255 => 1, _ => 0), 1);
    assert_eq!(perfect_match!(byte, _ => 5), 5);
}

#[test]
fn options_stand_on_either_side_of_the_subject() {
    assert!(perfect_match!(#![ignore_ascii_case] "A", "a" => true, _ => false));
    assert!(perfect_match!("A", #![ignore_ascii_case] #![layout(compact)] "a" => true, _ => false));
    assert!(perfect_match!(#![family(BinaryMatrix)] 'a', 'a' => true, _ => false));
}
