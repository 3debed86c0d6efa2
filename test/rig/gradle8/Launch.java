import java.io.File;
import org.gradle.api.internal.file.FileCollectionFactory;
import org.gradle.api.logging.configuration.ConsoleOutput;
import org.gradle.cli.CommandLineParser;
import org.gradle.initialization.*;
import org.gradle.initialization.layout.BuildLayoutFactory;
import org.gradle.internal.buildprocess.BuildProcessState;
import org.gradle.internal.classpath.ClassPath;
import org.gradle.internal.instrumentation.agent.AgentStatus;
import org.gradle.internal.logging.LoggingManagerInternal;
import org.gradle.internal.logging.services.LoggingServiceRegistry;
import org.gradle.internal.nativeintegration.services.NativeServices;
import org.gradle.launcher.cli.BuildEnvironmentConfigurationConverter;
import org.gradle.launcher.exec.*;
import org.gradle.tooling.internal.provider.action.ExecuteBuildAction;

/** Runs one build in this process, as "gradle --no-daemon" does. */
public class Launch {
    public static void main(String[] args) {
        File here = new File("").getAbsoluteFile();
        File userHome = new BuildLayoutParameters().getGradleUserHomeDir();
        NativeServices.initializeOnDaemon(userHome, NativeServices.NativeServicesMode.fromSystemProperties());
        var logging = LoggingServiceRegistry.newCommandLineProcessLogging();
        var state = new BuildProcessState(false, AgentStatus.disabled(), ClassPath.EMPTY, logging, NativeServices.getInstance());

        var files = state.getServices().get(FileCollectionFactory.class);
        var converter = new BuildEnvironmentConfigurationConverter(new BuildLayoutFactory(), files);
        var parser = new CommandLineParser();
        converter.configure(parser);
        var parameters = converter.convertParameters(parser.parse(args), here);
        var start = parameters.getStartParameter();

        var console = logging.getFactory(LoggingManagerInternal.class).create();
        console.setLevelInternal(start.getLogLevel());
        console.start();
        console.attachProcessConsole(ConsoleOutput.Plain);

        var properties = parameters.getDaemonParameters().getEffectiveSystemProperties();
        var action = new DefaultBuildActionParameters(properties, System.getenv(), here, start.getLogLevel(), false, ClassPath.EMPTY);
        var context = new DefaultBuildRequestContext(
                new DefaultBuildRequestMetaData(System.currentTimeMillis()),
                new DefaultBuildCancellationToken(),
                new NoOpBuildEventConsumer());
        int exitCode = 1;
        try {
            var result = state.getServices().get(BuildExecutor.class).execute(new ExecuteBuildAction(start), action, context);
            exitCode = result.hasFailure() ? 1 : 0;
            report(result.getException());
        } catch (Throwable fault) {
            report(fault);
        }
        state.close();
        console.stop();
        System.exit(exitCode);
    }

    private static void report(Throwable fault) {
        if (fault != null && !(fault instanceof ReportedException)) {
            fault.printStackTrace();
        }
    }
}
