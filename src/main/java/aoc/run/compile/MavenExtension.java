package aoc.run.compile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.ArtifactTypeRegistry;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;

/**
 * Runs inside the user's Maven: writes down a project's jars, and ends the build before any plugin is fetched or run.
 * {@link Maven} copies this one class file there, so it may use no other class of ours and have no nested one. Internal.
 */
public final class MavenExtension extends AbstractMavenLifecycleParticipant {
    /** The property that names the file to write. Each line is one of the words below, a space and a value. */
    static final String OUTPUT = "aoc.output";

    static final String POM = "pom";
    static final String JAR = "jar";
    static final String PROCESSOR = "processor";
    static final String FAILURE = "failure";

    /** Maven sets this. */
    private RepositorySystem system;

    private final List<String> lines = new ArrayList<>();
    private final Set<String> written = new HashSet<>();

    /** The runner brings its own library, and the project's modules are sources. */
    private final Set<String> notJars = new HashSet<>(Set.of("aoc:aoc-library", "aoc:aoc"));

    /** Maven calls this. */
    public MavenExtension() {}

    @Override
    public void afterProjectsRead(MavenSession session) throws MavenExecutionException {
        session.getProjects().forEach(module -> notJars.add(module.getGroupId() + ":" + module.getArtifactId()));
        for (MavenProject project : session.getProjects()) {
            for (MavenProject pom = project; pom != null && pom.getFile() != null; pom = pom.getParent()) {
                lines.add(POM + " " + pom.getFile());
            }
            resolve(JAR, project.getDependencies(), project, session);
            resolve(PROCESSOR, processorsOf(project), project, session);
        }
        try {
            Files.write(Path.of(session.getUserProperties().getProperty(OUTPUT)), lines);
        } catch (IOException e) {
            throw new MavenExecutionException("cannot write the class path", e);
        }
        throw new MavenExecutionException(
                "aoc has the class path, and needs no build",
                session.getRequest().getPom());
    }

    private void resolve(String kind, List<Dependency> dependencies, MavenProject project, MavenSession session) {
        ArtifactTypeRegistry types = session.getRepositorySession().getArtifactTypeRegistry();
        CollectRequest request = new CollectRequest().setRepositories(project.getRemoteProjectRepositories());
        for (Dependency dependency : dependencies) {
            if (!"test".equals(dependency.getScope())
                    && !notJars.contains(dependency.getGroupId() + ":" + dependency.getArtifactId())) {
                request.addDependency(RepositoryUtils.toDependency(dependency, types));
            }
        }
        managedBy(project).forEach(each -> request.addManagedDependency(RepositoryUtils.toDependency(each, types)));
        List<ArtifactResult> results;
        try {
            results = system.resolveDependencies(session.getRepositorySession(), new DependencyRequest(request, null))
                    .getArtifactResults();
        } catch (DependencyResolutionException e) {
            lines.add(FAILURE + " " + reasonFor(e));
            results = e.getResult().getArtifactResults();
        }
        for (ArtifactResult result : results) {
            Artifact jar = result.getArtifact();
            if (result.isResolved()
                    && jar.getExtension().equals("jar")
                    && written.add(
                            String.join(":", kind, jar.getGroupId(), jar.getArtifactId(), jar.getClassifier()))) {
                lines.add(kind + " " + jar.getFile());
            }
        }
    }

    /** The outermost message names the artifact, and the innermost says what went wrong. */
    private static String reasonFor(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String outer = String.valueOf(failure.getMessage());
        String inner = String.valueOf(cause.getMessage());
        return (outer.contains(inner) ? outer : outer + ": " + inner).replaceAll("\\s+", " ");
    }

    private static List<Dependency> managedBy(MavenProject project) {
        return project.getDependencyManagement() == null
                ? List.of()
                : project.getDependencyManagement().getDependencies();
    }

    private static List<Dependency> processorsOf(MavenProject project) {
        Plugin compiler = project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
        List<Dependency> processors = new ArrayList<>();
        for (PluginExecution execution : compiler == null ? List.<PluginExecution>of() : compiler.getExecutions()) {
            // By now Maven has merged the plugin's own configuration into that of each execution.
            if (execution.getGoals().contains("compile")
                    && execution.getConfiguration() instanceof Xpp3Dom configuration
                    && configuration.getChild("annotationProcessorPaths") != null) {
                for (Xpp3Dom path :
                        configuration.getChild("annotationProcessorPaths").getChildren()) {
                    processors.add(dependencyOf(path, project));
                }
            }
        }
        return processors;
    }

    /** A path that gives no version has that of the project's dependency, or else the managed one. */
    private static Dependency dependencyOf(Xpp3Dom path, MavenProject project) {
        Dependency processor = new Dependency();
        processor.setGroupId(valueOf(path, "groupId"));
        processor.setArtifactId(valueOf(path, "artifactId"));
        processor.setClassifier(valueOf(path, "classifier"));
        processor.setVersion(valueOf(path, "version"));
        for (List<Dependency> known : List.of(project.getDependencies(), managedBy(project))) {
            for (Dependency other : known) {
                if (processor.getVersion() == null && other.getManagementKey().equals(processor.getManagementKey())) {
                    processor.setVersion(other.getVersion());
                }
            }
        }
        return processor;
    }

    private static String valueOf(Xpp3Dom parent, String name) {
        return parent.getChild(name) == null ? null : parent.getChild(name).getValue();
    }
}
