# The service on Cloud Run, with Cloud SQL. The state holds the secrets, so keep it in a private backend.

terraform {
  required_version = ">= 1.5"
  required_providers {
    google = { source = "hashicorp/google", version = "~> 6.0" }
    random = { source = "hashicorp/random", version = "~> 3.6" }
  }
}

variable "project" {
  type        = string
  description = "A project with the Cloud Run, Cloud SQL Admin and Secret Manager APIs enabled."
}

variable "region" {
  type = string
}

variable "image" {
  type        = string
  description = "Built from the Dockerfile, and pushed to Artifact Registry."
}

variable "admin_email" {
  type = string
}

provider "google" {
  project = var.project
  region  = var.region
}

resource "random_password" "secret" {
  for_each = toset(["database", "jwt", "admin"])
  length   = 48
  special  = false
}

resource "google_sql_database_instance" "main" {
  name             = "{{name}}"
  database_version = "POSTGRES_17"

  settings {
    edition = "ENTERPRISE"
    tier    = "db-g1-small"
    backup_configuration {
      enabled                        = true
      point_in_time_recovery_enabled = true
    }
  }
}

resource "google_sql_database" "app" {
  name     = "app"
  instance = google_sql_database_instance.main.name
}

resource "google_sql_user" "app" {
  name     = "app"
  instance = google_sql_database_instance.main.name
  password = random_password.secret["database"].result
}

locals {
  secret_names = toset(["DATABASE_URL", "JWT_SECRET", "ADMIN_PASSWORD"])
  secrets = {
    DATABASE_URL   = "postgres://${google_sql_user.app.name}:${google_sql_user.app.password}@localhost/${google_sql_database.app.name}?host=/cloudsql/${google_sql_database_instance.main.connection_name}"
    JWT_SECRET     = random_password.secret["jwt"].result
    ADMIN_PASSWORD = random_password.secret["admin"].result
  }
}

resource "google_service_account" "app" {
  account_id = trimsuffix(substr("run-{{name}}-app", 0, 30), "-")
}

resource "google_project_iam_member" "database" {
  project = var.project
  role    = "roles/cloudsql.client"
  member  = google_service_account.app.member
}

resource "google_secret_manager_secret" "app" {
  for_each  = local.secret_names
  secret_id = "{{name}}-${each.key}"
  replication {
    auto {}
  }
}

resource "google_secret_manager_secret_version" "app" {
  for_each    = local.secret_names
  secret      = google_secret_manager_secret.app[each.key].id
  secret_data = local.secrets[each.key]
}

resource "google_secret_manager_secret_iam_member" "app" {
  for_each  = local.secret_names
  secret_id = google_secret_manager_secret.app[each.key].id
  role      = "roles/secretmanager.secretAccessor"
  member    = google_service_account.app.member
}

resource "google_cloud_run_v2_service" "app" {
  name       = "{{name}}"
  location   = var.region
  depends_on = [google_secret_manager_secret_iam_member.app, google_project_iam_member.database]

  template {
    service_account = google_service_account.app.email

    volumes {
      name = "cloudsql"
      cloud_sql_instance {
        instances = [google_sql_database_instance.main.connection_name]
      }
    }

    containers {
      image = var.image
      ports {
        container_port = 3000
      }
      # Events are handled between requests.
      resources {
        cpu_idle = false
      }
      volume_mounts {
        name       = "cloudsql"
        mount_path = "/cloudsql"
      }
      startup_probe {
        failure_threshold = 12
        http_get {
          path = "/health"
        }
      }
      env {
        name  = "ADMIN_EMAIL"
        value = var.admin_email
      }
      env {
        name  = "TRUSTED_PROXIES"
        value = "1"
      }
      dynamic "env" {
        for_each = local.secret_names
        content {
          name = env.key
          value_source {
            secret_key_ref {
              secret  = google_secret_manager_secret.app[env.key].secret_id
              version = google_secret_manager_secret_version.app[env.key].version
            }
          }
        }
      }
    }
  }
}

# The service does its own sign-in.
resource "google_cloud_run_v2_service_iam_member" "anyone" {
  name     = google_cloud_run_v2_service.app.name
  location = var.region
  role     = "roles/run.invoker"
  member   = "allUsers"
}

output "url" {
  value = google_cloud_run_v2_service.app.uri
}

output "admin_password" {
  value     = local.secrets.ADMIN_PASSWORD
  sensitive = true
}
