//! Ordered collections keep their positions.

#![no_std]
#![no_main]

use avr::check;
use core::hint::black_box;
use perfect_map::{OrderedMap, OrderedSet, perfect_ordered_map, perfect_ordered_set};

macro_rules! checks {
    ($layout:ident) => {{
        static STAGES: OrderedMap<&str, u8> = perfect_ordered_map! {
            #![layout($layout)] "reset" => 9, "boot" => 8, "run" => 7, "halt" => 6,
        };
        static PORTS: OrderedSet<u16> = perfect_ordered_set! { #![layout($layout)] 443, 22, 5683 };

        check!($layout, STAGES.get(black_box("boot")) == Some(&8));
        check!($layout, STAGES.get_index(black_box("run")) == Some(2));
        check!($layout, STAGES.get_index(black_box("walk")).is_none());
        check!($layout, STAGES.index(black_box(3)) == Some(("halt", &6)));
        check!($layout, STAGES.keys().eq(["reset", "boot", "run", "halt"]));
        check!($layout, PORTS.get_index(black_box(5683)) == Some(2));
        check!($layout, !PORTS.contains(black_box(80)));
        check!($layout, PORTS.iter().eq([443, 22, 5683]));
    }};
}

avr::for_each_layout!(checks);
