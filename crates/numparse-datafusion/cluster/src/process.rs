//! Starts this program again as a node, and stops it.

use std::net::{TcpListener, TcpStream};
use std::process::{Child, Command};
use std::time::Duration;

use anyhow::{Result, bail};

use crate::nodes::HOST;

/// It is killed when this is dropped.
pub struct Node(Child);

impl Node {
    /// Returns once the node listens on `port`.
    pub fn start(arguments: &[&str], port: &str) -> Result<Self> {
        let mut node = Self(Command::new(std::env::current_exe()?).args(arguments).spawn()?);
        for _ in 0..600 {
            if let Some(status) = node.0.try_wait()? {
                bail!("{arguments:?} ended with {status}");
            } else if TcpStream::connect((HOST, port.parse()?)).is_ok() {
                println!("{} is process {}, on {HOST}:{port}", arguments[0], node.0.id());
                return Ok(node);
            }
            std::thread::sleep(Duration::from_millis(100));
        }
        bail!("{arguments:?} did not listen within a minute")
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        if let Err(error) = self.0.kill().and_then(|()| self.0.wait()) {
            eprintln!("process {} could not be stopped: {error}", self.0.id());
        }
    }
}

/// Distinct ports that were free a moment ago.
pub fn free_ports<const N: usize>() -> Result<[String; N]> {
    let mut ports = [const { String::new() }; N];
    let mut held = Vec::new();
    for port in &mut ports {
        let listener = TcpListener::bind((HOST, 0))?;
        *port = listener.local_addr()?.port().to_string();
        held.push(listener);
    }
    Ok(ports)
}
