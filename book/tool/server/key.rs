//! The key that a page must present to have a program run.

use anyhow::{Result, anyhow};
use sha2::{Digest, Sha256};
use subtle::ConstantTimeEq;

/// 256 random bits, in hexadecimal. Each start of the server makes a new one.
pub struct Key(String);

impl Key {
    pub fn new() -> Result<Self> {
        let mut bytes = [0; 32];
        getrandom::fill(&mut bytes).map_err(|error| anyhow!("cannot make a key: {error}"))?;
        Ok(Self(hex::encode(bytes)))
    }

    /// Compares in constant time.
    pub fn is(&self, offered: &[u8]) -> bool {
        self.0.as_bytes().ct_eq(offered).into()
    }

    /// What the pages are told, so that they can know a stale key without asking.
    pub fn digest(&self) -> String {
        hex::encode(Sha256::digest(&self.0))
    }

    /// The end of the link that carries the key. A browser sends no fragment to any server.
    pub fn fragment(&self) -> String {
        format!("#key={}", self.0)
    }
}
