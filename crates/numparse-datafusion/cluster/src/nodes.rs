//! A Ballista scheduler and an executor that have numparse's casts.

use std::net::{Ipv4Addr, SocketAddr};
use std::sync::Arc;

use anyhow::Result;
use ballista_core::registry::BallistaFunctionRegistry;
use ballista_core::utils::{default_config_producer, default_session_builder};
use ballista_executor::executor_process::{ExecutorProcessConfig, start_executor_process};
use ballista_scheduler::cluster::BallistaCluster;
use ballista_scheduler::config::SchedulerConfig;
use ballista_scheduler::scheduler_process::start_server;
use datafusion::execution::SessionState;
use datafusion::prelude::{SessionConfig, SessionContext};

pub const HOST: Ipv4Addr = Ipv4Addr::LOCALHOST;

fn state(config: SessionConfig) -> datafusion::error::Result<SessionState> {
    let session = SessionContext::new_with_state(default_session_builder(config)?);
    numparse_datafusion::register(&session);
    Ok(session.state())
}

pub async fn scheduler(port: u16) -> Result<()> {
    let config = SchedulerConfig {
        override_session_builder: Some(Arc::new(state)),
        external_host: HOST.to_string(),
        bind_port: port,
        ..SchedulerConfig::default()
    };
    let cluster = BallistaCluster::new_from_config(&config).await?;
    Ok(start_server(cluster, SocketAddr::from((HOST, port)), Arc::new(config)).await?)
}

/// It takes tasks at `grpc_port`, writes their results under `work_dir`, and hands those out at `port`.
pub async fn executor(
    scheduler_port: u16,
    port: u16,
    grpc_port: u16,
    work_dir: &str,
) -> Result<()> {
    let functions = BallistaFunctionRegistry::from(&state(default_config_producer())?);
    let config = ExecutorProcessConfig {
        override_function_registry: Some(Arc::new(functions)),
        bind_host: HOST.to_string(),
        external_host: Some(HOST.to_string()),
        port,
        grpc_port,
        scheduler_host: HOST.to_string(),
        scheduler_port,
        vcores: 1,
        work_dir: Some(work_dir.to_owned()),
        ..ExecutorProcessConfig::default()
    };
    Ok(start_executor_process(Arc::new(config)).await?)
}
