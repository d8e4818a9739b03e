#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let [room, input @ ..] = data {
        fileuri::check_kernels(input, 8 * usize::from(*room));
    }
});
