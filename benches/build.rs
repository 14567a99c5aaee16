//! Builds the C++ peer, fast_float, if `LEXKIT_FAST_FLOAT` names the folder that holds its `fast_float/`.

fn main() {
    println!("cargo::rerun-if-changed=src/fast_float.cpp");
    println!("cargo::rerun-if-env-changed=LEXKIT_FAST_FLOAT");
    println!("cargo::rustc-check-cfg=cfg(fast_float)");
    #[cfg(feature = "peers")]
    if let Some(folder) = std::env::var_os("LEXKIT_FAST_FLOAT").filter(|path| !path.is_empty()) {
        let mut build = cc::Build::new();
        build
            .cpp(true)
            .std("c++17")
            .include(folder)
            .file("src/fast_float.cpp")
            .compile("fast_float");
        println!("cargo::rustc-cfg=fast_float");
    }
}
