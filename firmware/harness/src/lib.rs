//! What every measured image shares: start-up, a silent panic handler and an exit status.
//!
//! Nothing here formats, panics or calls a compiler helper, so any such code in an image was
//! brought in by its table.

#![no_std]

#[cfg(target_arch = "arm")]
pub use cortex_m_rt::entry;
#[cfg(target_arch = "riscv32")]
pub use riscv_rt::entry;

/// Defines the entry point of an image that succeeds when `$passed` is true.
#[macro_export]
macro_rules! main {
    ($passed:expr) => {
        #[$crate::entry]
        fn main() -> ! {
            $crate::exit($passed)
        }
    };
}

/// Stops the emulator, with status 0 or 1.
pub fn exit(passed: bool) -> ! {
    semihosting::process::exit(i32::from(!passed))
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    semihosting::process::abort()
}
