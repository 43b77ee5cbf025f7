<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Actions</name>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nuevo</translation>
    </message>
    <message>
        <source>Start an empty case</source>
        <translation>Empezar un caso vacío</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open a case file</source>
        <translation>Abrir un archivo de caso</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save the case</source>
        <translation>Guardar el caso</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>Save the case under another name</source>
        <translation>Guardar el caso con otro nombre</translation>
    </message>
    <message>
        <source>&amp;Import Geometry…</source>
        <translation>&amp;Importar geometría…</translation>
    </message>
    <message>
        <source>Use a CAD file as the geometry</source>
        <translation>Usar un archivo CAD como geometría</translation>
    </message>
    <message>
        <source>&amp;Export View as PNG…</source>
        <translation>&amp;Exportar la vista como PNG…</translation>
    </message>
    <message>
        <source>Save a picture of the view</source>
        <translation>Guardar una imagen de la vista</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>Close Zonda</source>
        <translation>Cerrar Zonda</translation>
    </message>
    <message>
        <source>&amp;Mesh</source>
        <translation>&amp;Mallar</translation>
    </message>
    <message>
        <source>Make the mesh and show it</source>
        <translation>Generar la malla y mostrarla</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Calcular</translation>
    </message>
    <message>
        <source>Solve the case from the start</source>
        <translation>Resolver el caso desde el principio</translation>
    </message>
    <message>
        <source>Resume from &amp;Checkpoint</source>
        <translation>&amp;Reanudar desde el punto de control</translation>
    </message>
    <message>
        <source>Go on from where a run stopped</source>
        <translation>Seguir desde donde se detuvo un cálculo</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pausar</translation>
    </message>
    <message>
        <source>Pause the run, or let it continue</source>
        <translation>Pausar el cálculo o dejar que continúe</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>Stop, and keep the last state</source>
        <translation>Detener y conservar el último estado</translation>
    </message>
    <message>
        <source>&amp;About Zonda</source>
        <translation>&amp;Acerca de Zonda</translation>
    </message>
    <message>
        <source>Version and licence</source>
        <translation>Versión y licencia</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Export View</source>
        <translation>Exportar vista</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>S&amp;olve</source>
        <translation>&amp;Cálculo</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>Solve with &amp;Navier-Stokes</source>
        <translation>Resolver con &amp;Navier-Stokes</translation>
    </message>
    <message>
        <source>Turn this panel flow into a meshed case, and run it. Undo brings it back.</source>
        <translation>Convierte este flujo de paneles en un caso mallado y lo calcula. Deshacer lo recupera.</translation>
    </message>
    <message>
        <source>This is not a panel flow.</source>
        <translation>Este no es un flujo de paneles.</translation>
    </message>
    <message>
        <source>A run is in progress.</source>
        <translation>Hay un cálculo en curso.</translation>
    </message>
    <message>
        <source>Switch to Navier-Stokes</source>
        <translation>Pasar a Navier-Stokes</translation>
    </message>
    <message>
        <source>In 3D, set the case up with the wizard for external flow.</source>
        <translation>En 3D, prepare el caso con el asistente de flujo externo.</translation>
    </message>
</context>
<context>
    <name>BodyLayer</name>
    <message>
        <source>Inner surfaces</source>
        <translation>Superficies interiores</translation>
    </message>
</context>
<context>
    <name>CellCutLayer</name>
    <message>
        <source>Cells on the plane</source>
        <translation>Celdas en el plano</translation>
    </message>
</context>
<context>
    <name>ClipLayer</name>
    <message>
        <source>Clip at the plane</source>
        <translation>Recortar en el plano</translation>
    </message>
</context>
<context>
    <name>DispersionWizard</name>
    <message>
        <source>Dispersion</source>
        <translation>Dispersión</translation>
    </message>
    <message>
        <source>The solids in this file are buildings on flat ground. A tunnel will be built round them.</source>
        <translation>Los sólidos de este archivo son edificios sobre un suelo plano. Se construirá un túnel a su alrededor.</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Viento</translation>
    </message>
    <message>
        <source>It enters with one speed at all heights.</source>
        <translation>Entra con la misma velocidad a todas las alturas.</translation>
    </message>
    <message>
        <source>Which way does the fluid move?</source>
        <translation>¿Hacia dónde se mueve el fluido?</translation>
    </message>
    <message>
        <source>Which way is up?</source>
        <translation>¿Hacia dónde es arriba?</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Emisión</translation>
    </message>
    <message>
        <source>The pollutant goes with the fluid, and neither rises nor settles.</source>
        <translation>El contaminante va con el fluido: ni sube ni se deposita.</translation>
    </message>
    <message>
        <source>Released at x [m]</source>
        <translation>Se emite en x [m]</translation>
    </message>
    <message>
        <source>Half-life [s], if it decays</source>
        <translation>Período de semidesintegración [s], si decae</translation>
    </message>
    <message>
        <source>such as 600 or 2 h</source>
        <translation>como 600 o 2 h</translation>
    </message>
    <message>
        <source>Amount per second</source>
        <translation>Cantidad por segundo</translation>
    </message>
    <message>
        <source>in kg, for concentrations in kg/m³</source>
        <translation>en kg, para concentraciones en kg/m³</translation>
    </message>
    <message>
        <source>How fast? [m/s]</source>
        <translation>¿A qué velocidad? [m/s]</translation>
    </message>
    <message>
        <source>such as 0.1 or 5 km/h</source>
        <translation>por ejemplo 0.1 o 5 km/h</translation>
    </message>
    <message>
        <source>This file is a ready mesh. Import it from the File menu, and add a species and a source.</source>
        <translation>Este archivo es una malla hecha. Impórtelo desde el menú Archivo y añada una especie y una fuente.</translation>
    </message>
    <message>
        <source>The fluid must move along the ground. Choose another way up.</source>
        <translation>El fluido debe moverse a lo largo del suelo. Elija otra dirección vertical.</translation>
    </message>
    <message>
        <source>Frontal area: %1</source>
        <translation>Área frontal: %1</translation>
    </message>
    <message>
        <source>The highest concentration near the ground downwind will be %1.</source>
        <translation>La mayor concentración cerca del suelo a sotavento será %1.</translation>
    </message>
    <message>
        <source>It is based on the body&apos;s least width across the stream, %1.</source>
        <translation>Se basa en el menor ancho del cuerpo frente a la corriente, %1.</translation>
    </message>
</context>
<context>
    <name>DisplacementLayer</name>
    <message>
        <source>Displacement thickness × %1</source>
        <translation>Espesor de desplazamiento × %1</translation>
    </message>
    <message>
        <source>δ* surface</source>
        <translation>Superficie δ*</translation>
    </message>
</context>
<context>
    <name>Easel</name>
    <message>
        <source>Solid: %1</source>
        <translation>Sólido: %1</translation>
    </message>
    <message>
        <source>Deformation × %1</source>
        <translation>Deformación × %1</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Cylinder in a channel</source>
        <translation>Cilindro en un canal</translation>
    </message>
    <message>
        <source>Vortex shedding</source>
        <translation>Desprendimiento de vórtices</translation>
    </message>
    <message>
        <source>Cylinder across a square duct</source>
        <translation>Cilindro en un conducto cuadrado</translation>
    </message>
    <message>
        <source>Sphere in a stream</source>
        <translation>Esfera en una corriente</translation>
    </message>
    <message>
        <source>Lid-driven cavity</source>
        <translation>Cavidad con tapa móvil</translation>
    </message>
    <message>
        <source>Pulse through a narrowing</source>
        <translation>Pulso en un estrechamiento</translation>
    </message>
    <message>
        <source>Rotating viscometer</source>
        <translation>Viscosímetro rotativo</translation>
    </message>
    <message>
        <source>Capillary</source>
        <translation>Capilar</translation>
    </message>
    <message>
        <source>Wind-driven film</source>
        <translation>Película movida por el viento</translation>
    </message>
    <message>
        <source>Inside a flanged elbow</source>
        <translation>Interior de un codo con bridas</translation>
    </message>
    <message>
        <source>Airfoil with layers</source>
        <translation>Perfil alar con capas</translation>
    </message>
    <message>
        <source>Float from an STL file</source>
        <translation>Flotador de un archivo STL</translation>
    </message>
    <message>
        <source>Step from a ready mesh</source>
        <translation>Escalón de una malla ya hecha</translation>
    </message>
    <message>
        <source>Ahmed body</source>
        <translation>Cuerpo de Ahmed</translation>
    </message>
    <message>
        <source>Turbulent airfoil</source>
        <translation>Perfil alar turbulento</translation>
    </message>
    <message>
        <source>Head loss in a pipe bend</source>
        <translation>Pérdida de carga en un codo</translation>
    </message>
    <message>
        <source>Rotor in a duct</source>
        <translation>Rotor en un conducto</translation>
    </message>
    <message>
        <source>Spinning cylinder</source>
        <translation>Cilindro giratorio</translation>
    </message>
    <message>
        <source>Eddies behind a pier</source>
        <translation>Remolinos tras un pilar</translation>
    </message>
    <message>
        <source>Radiator in a duct</source>
        <translation>Radiador en un conducto</translation>
    </message>
    <message>
        <source>Polar of an airfoil</source>
        <translation>Polar de un perfil alar</translation>
    </message>
    <message>
        <source>Wing with a flap, by panels</source>
        <translation>Ala con flap, por paneles</translation>
    </message>
    <message>
        <source>Boundary layer on a sphere</source>
        <translation>Capa límite sobre una esfera</translation>
    </message>
    <message>
        <source>Fluttering flag</source>
        <translation>Bandera que flamea</translation>
    </message>
    <message>
        <source>Flexible plate in a duct</source>
        <translation>Placa flexible en un conducto</translation>
    </message>
    <message>
        <source>Car settling on its springs</source>
        <translation>Coche que se asienta en sus muelles</translation>
    </message>
    <message>
        <source>Aircraft swept in three angles</source>
        <translation>Avión barrido en tres ángulos</translation>
    </message>
    <message>
        <source>Microvalve, opened by pressure</source>
        <translation>Microválvula abierta por presión</translation>
    </message>
    <message>
        <source>Microvalve, lifted</source>
        <translation>Microválvula levantada</translation>
    </message>
    <message>
        <source>Modes of a tuning fork</source>
        <translation>Modos de un diapasón</translation>
    </message>
    <message>
        <source>Dye in a micromixer</source>
        <translation>Tinte en un micromezclador</translation>
    </message>
    <message>
        <source>Finned heat sink</source>
        <translation>Disipador con aletas</translation>
    </message>
    <message>
        <source>Hot cylinder shedding vortices</source>
        <translation>Cilindro caliente con vórtices</translation>
    </message>
    <message>
        <source>Heated room with radiation</source>
        <translation>Habitación con calefacción y radiación</translation>
    </message>
    <message>
        <source>Smoke from a roof</source>
        <translation>Humo desde un techo</translation>
    </message>
    <message>
        <source>Transonic airfoil</source>
        <translation>Perfil transónico</translation>
    </message>
    <message>
        <source>Cooled ramp at Mach 5</source>
        <translation>Rampa refrigerada a Mach 5</translation>
    </message>
    <message>
        <source>Spinning projectile</source>
        <translation>Proyectil giratorio</translation>
    </message>
    <message>
        <source>Nozzle filling</source>
        <translation>Llenado de una tobera</translation>
    </message>
    <message>
        <source>Flexible nozzle at ignition</source>
        <translation>Tobera flexible en el encendido</translation>
    </message>
    <message>
        <source>Sloshing tank</source>
        <translation>Chapoteo en un tanque</translation>
    </message>
    <message>
        <source>Dam break on a block</source>
        <translation>Rotura de presa contra un bloque</translation>
    </message>
    <message>
        <source>Stilling basin with dissolved gas</source>
        <translation>Cuenco amortiguador con gas disuelto</translation>
    </message>
    <message>
        <source>Spinning sphere</source>
        <translation>Esfera en rotación</translation>
    </message>
    <message>
        <source>Swept wing</source>
        <translation>Ala en flecha</translation>
    </message>
    <message>
        <source>Wind turbine</source>
        <translation>Aerogenerador</translation>
    </message>
    <message>
        <source>Ahmed body: drag against slant</source>
        <translation>Cuerpo de Ahmed: resistencia según la luneta</translation>
    </message>
    <message>
        <source>Microvalve: flow against pressure</source>
        <translation>Microválvula: caudal según la presión</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>ffmpeg failed: %1.</source>
        <translation>ffmpeg falló: %1.</translation>
    </message>
    <message>
        <source>Export the animation as frames instead.</source>
        <translation>Exporte la animación como cuadros sueltos.</translation>
    </message>
    <message>
        <source>This folder holds files already.</source>
        <translation>Esta carpeta ya contiene archivos.</translation>
    </message>
    <message>
        <source>Choose another name for the frames&apos; folder.</source>
        <translation>Elija otro nombre para la carpeta de los cuadros.</translation>
    </message>
</context>
<context>
    <name>ExternalWizard</name>
    <message>
        <source>External Flow</source>
        <translation>Flujo externo</translation>
    </message>
    <message>
        <source>The solids in this file are the body. A tunnel will be built round them.</source>
        <translation>Los sólidos de este archivo son el cuerpo. Se construirá un túnel a su alrededor.</translation>
    </message>
    <message>
        <source>Tunnel</source>
        <translation>Túnel</translation>
    </message>
    <message>
        <source>The tunnel leaves room for the wake, and the fluid slips along its sides.</source>
        <translation>El túnel deja lugar para la estela, y el fluido desliza sobre sus lados.</translation>
    </message>
    <message>
        <source>Which way does the fluid move?</source>
        <translation>¿Hacia dónde se mueve el fluido?</translation>
    </message>
    <message>
        <source>Is there a ground?</source>
        <translation>¿Hay suelo?</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Yes, the body stands on it</source>
        <translation>Sí, el cuerpo se apoya en él</translation>
    </message>
    <message>
        <source>Yes, the body travels over it</source>
        <translation>Sí, el cuerpo avanza sobre él</translation>
    </message>
    <message>
        <source>Which way is up?</source>
        <translation>¿Hacia dónde es arriba?</translation>
    </message>
    <message>
        <source>Gap under the body [m]</source>
        <translation>Separación bajo el cuerpo [m]</translation>
    </message>
    <message>
        <source>such as 0.01 or 10 mm</source>
        <translation>por ejemplo 0.01 o 10 mm</translation>
    </message>
    <message>
        <source>Solve only half, with a symmetry plane?</source>
        <translation>¿Calcular solo la mitad, con un plano de simetría?</translation>
    </message>
    <message>
        <source>Yes, across x</source>
        <translation>Sí, normal a x</translation>
    </message>
    <message>
        <source>Yes, across y</source>
        <translation>Sí, normal a y</translation>
    </message>
    <message>
        <source>Yes, across z</source>
        <translation>Sí, normal a z</translation>
    </message>
    <message>
        <source>How fast? [m/s]</source>
        <translation>¿A qué velocidad? [m/s]</translation>
    </message>
    <message>
        <source>such as 0.1 or 5 km/h</source>
        <translation>por ejemplo 0.1 o 5 km/h</translation>
    </message>
    <message>
        <source>The fluid must move along the ground. Choose another way up.</source>
        <translation>El fluido debe moverse a lo largo del suelo. Elija otra dirección vertical.</translation>
    </message>
    <message>
        <source>A symmetry plane must lie along the stream, and stand upright on the ground. Choose another.</source>
        <translation>El plano de simetría debe ser paralelo a la corriente y perpendicular al suelo. Elija otro.</translation>
    </message>
    <message>
        <source>It is based on the body&apos;s least width across the stream, %1.</source>
        <translation>Se basa en el menor ancho del cuerpo frente a la corriente, %1.</translation>
    </message>
    <message>
        <source>So slow a flow feels the tunnel&apos;s sides, which raise the drag. Widen the tunnel afterwards to see by how much.</source>
        <translation>Un flujo tan lento siente los lados del túnel, que aumentan la resistencia. Ensanche después el túnel para ver cuánto.</translation>
    </message>
    <message>
        <source>Frontal area: %1</source>
        <translation>Área frontal: %1</translation>
    </message>
    <message>
        <source>The drag coefficient will be %1.</source>
        <translation>El coeficiente de resistencia será %1.</translation>
    </message>
    <message>
        <source>The body is not symmetric about this plane, so half of it does not stand for the whole.</source>
        <translation>El cuerpo no es simétrico respecto de este plano, así que su mitad no representa el todo.</translation>
    </message>
    <message>
        <source>Forces will be those on the half; the drag coefficient holds for the whole.</source>
        <translation>Las fuerzas serán las de la mitad; el coeficiente de resistencia vale para el cuerpo entero.</translation>
    </message>
    <message>
        <source>This file is a ready mesh, which holds its own tunnel. Import it from the File menu, or use the wizard for internal flow.</source>
        <translation>Este archivo es una malla ya hecha, que contiene su propio túnel. Impórtelo desde el menú Archivo, o use el asistente de flujo interno.</translation>
    </message>
    <message>
        <source>Give the gap under the body.</source>
        <translation>Indique la separación bajo el cuerpo.</translation>
    </message>
</context>
<context>
    <name>Figures</name>
    <message>
        <source>Iteration</source>
        <translation>Iteración</translation>
    </message>
    <message>
        <source>Time [s]</source>
        <translation>Tiempo [s]</translation>
    </message>
    <message>
        <source>Speed, with streamlines.</source>
        <translation>Velocidad, con líneas de corriente.</translation>
    </message>
    <message>
        <source>Speed near the body.</source>
        <translation>Velocidad cerca del cuerpo.</translation>
    </message>
    <message>
        <source>Pressure.</source>
        <translation>Presión.</translation>
    </message>
    <message>
        <source>Pressure near the body.</source>
        <translation>Presión cerca del cuerpo.</translation>
    </message>
    <message>
        <source>Speed on a cutting plane.</source>
        <translation>Velocidad en un plano de corte.</translation>
    </message>
    <message>
        <source>Streamlines, coloured by speed.</source>
        <translation>Líneas de corriente, coloreadas según la velocidad.</translation>
    </message>
    <message>
        <source>Pressure on the surfaces.</source>
        <translation>Presión sobre las superficies.</translation>
    </message>
    <message>
        <source>History of %1.</source>
        <translation>Evolución de %1.</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Residuos</translation>
    </message>
    <message>
        <source>Residuals: how far the equations are from holding.</source>
        <translation>Residuos: cuánto les falta a las ecuaciones para cumplirse.</translation>
    </message>
    <message>
        <source>Residuals: how much each step had to do. In a transient run they need not fall.</source>
        <translation>Residuos: cuánto tuvo que hacer cada paso. En un cálculo transitorio no tienen por qué bajar.</translation>
    </message>
    <message>
        <source>axis, and walls at rest</source>
        <translation>eje y paredes en reposo</translation>
    </message>
    <message>
        <source>walls at rest</source>
        <translation>paredes en reposo</translation>
    </message>
    <message>
        <source>The domain, with its faces coloured by their conditions.</source>
        <translation>El dominio, con sus caras coloreadas según sus condiciones.</translation>
    </message>
    <message>
        <source>The mesh.</source>
        <translation>La malla.</translation>
    </message>
    <message>
        <source>The mesh on the surfaces.</source>
        <translation>La malla sobre las superficies.</translation>
    </message>
    <message>
        <source>The mesh near the body.</source>
        <translation>La malla cerca del cuerpo.</translation>
    </message>
    <message>
        <source>Quality of the cells. Their number is on a logarithmic scale, and poor ones are red.</source>
        <translation>Calidad de las celdas. Su cantidad está en escala logarítmica, y las malas se ven en rojo.</translation>
    </message>
    <message>
        <source>Speed of the mean flow.</source>
        <translation>Velocidad del flujo medio.</translation>
    </message>
    <message>
        <source>Turbulence intensity.</source>
        <translation>Intensidad de la turbulencia.</translation>
    </message>
    <message>
        <source>Eddy viscosity.</source>
        <translation>Viscosidad turbulenta.</translation>
    </message>
    <message>
        <source>y+ of the first cell on the walls.</source>
        <translation>y+ de la primera celda sobre las paredes.</translation>
    </message>
    <message>
        <source>The boundary layer</source>
        <translation>La capa límite</translation>
    </message>
    <message>
        <source>Speed, with the displacement surface in red.</source>
        <translation>Velocidad, con la superficie de desplazamiento en rojo.</translation>
    </message>
    <message>
        <source>Displacement thickness.</source>
        <translation>Espesor de desplazamiento.</translation>
    </message>
    <message>
        <source>Skin friction, with the lines of the wall shear.</source>
        <translation>Coeficiente de fricción, con las líneas de la tensión en la pared.</translation>
    </message>
    <message>
        <source>Displacement thickness along the wall.</source>
        <translation>Espesor de desplazamiento a lo largo de la pared.</translation>
    </message>
    <message>
        <source>Shape factor along the wall.</source>
        <translation>Factor de forma a lo largo de la pared.</translation>
    </message>
    <message>
        <source>Skin friction along the wall. It is negative where the flow is reversed.</source>
        <translation>Coeficiente de fricción a lo largo de la pared. Es negativo donde el flujo se invierte.</translation>
    </message>
    <message>
        <source>Pressure along the wall.</source>
        <translation>Presión a lo largo de la pared.</translation>
    </message>
    <message>
        <source>On the cutting plane.</source>
        <translation>En el plano de corte.</translation>
    </message>
    <message>
        <source>Polar</source>
        <translation>Polar</translation>
    </message>
    <message>
        <source>Upper transition</source>
        <translation>Transición superior</translation>
    </message>
    <message>
        <source>Lower transition</source>
        <translation>Transición inferior</translation>
    </message>
    <message>
        <source>The structure</source>
        <translation>La estructura</translation>
    </message>
    <message>
        <source>Displacement. The faint outline is the shape at rest.</source>
        <translation>Desplazamiento. El contorno tenue es la forma en reposo.</translation>
    </message>
    <message>
        <source>Von Mises stress.</source>
        <translation>Tensión de von Mises.</translation>
    </message>
    <message>
        <source>Natural mode %1.</source>
        <translation>Modo propio %1.</translation>
    </message>
    <message>
        <source>Concentration of %1.</source>
        <translation>Concentración de %1.</translation>
    </message>
    <message>
        <source>Forces against the angles</source>
        <translation>Fuerzas frente a los ángulos</translation>
    </message>
    <message>
        <source>%1 against %2, less what the other angles add.</source>
        <translation>%1 frente a %2, sin lo que añaden los otros ángulos.</translation>
    </message>
    <message>
        <source>Spectrum of %1 over the last half of the run.</source>
        <translation>Espectro de %1 en la última mitad del cálculo.</translation>
    </message>
    <message>
        <source>Per step</source>
        <translation>Por paso</translation>
    </message>
    <message>
        <source>Iterations of the coupling.</source>
        <translation>Iteraciones del acoplamiento.</translation>
    </message>
    <message>
        <source>elastic solid</source>
        <translation>sólido elástico</translation>
    </message>
    <message>
        <source>Histories</source>
        <translation>Evolución</translation>
    </message>
    <message>
        <source>Heat</source>
        <translation>Calor</translation>
    </message>
    <message>
        <source>Temperature.</source>
        <translation>Temperatura.</translation>
    </message>
    <message>
        <source>Temperature on a cutting plane.</source>
        <translation>Temperatura en un plano de corte.</translation>
    </message>
    <message>
        <source>Temperature near the body.</source>
        <translation>Temperatura cerca del cuerpo.</translation>
    </message>
    <message>
        <source>Temperature of the walls.</source>
        <translation>Temperatura de las paredes.</translation>
    </message>
    <message>
        <source>Heat flux from the walls.</source>
        <translation>Flujo de calor desde las paredes.</translation>
    </message>
    <message>
        <source>The same, on a scale that leaves out the extremes.</source>
        <translation>Lo mismo, en una escala que omite los extremos.</translation>
    </message>
    <message>
        <source>solid</source>
        <translation>sólido</translation>
    </message>
    <message>
        <source>Mach number.</source>
        <translation>Número de Mach.</translation>
    </message>
    <message>
        <source>Schlieren: the gradient of the density, over the density.</source>
        <translation>Schlieren: el gradiente de la densidad, dividido por la densidad.</translation>
    </message>
    <message>
        <source>Stanton number along the wall.</source>
        <translation>Número de Stanton a lo largo de la pared.</translation>
    </message>
    <message>
        <source>The liquid, coloured by its speed.</source>
        <translation>El líquido, coloreado según su rapidez.</translation>
    </message>
    <message>
        <source>Pressure in the liquid.</source>
        <translation>Presión en el líquido.</translation>
    </message>
    <message>
        <source>Speed of the liquid and of the gas.</source>
        <translation>Rapidez del líquido y del gas.</translation>
    </message>
    <message>
        <source>Speed of the liquid and of the gas, on a cutting plane.</source>
        <translation>Rapidez del líquido y del gas, en un plano de corte.</translation>
    </message>
    <message>
        <source>Bubbles and dissolved gas</source>
        <translation>Burbujas y gas disuelto</translation>
    </message>
    <message>
        <source>The share of the volume that bubbles take.</source>
        <translation>La fracción del volumen que ocupan las burbujas.</translation>
    </message>
    <message>
        <source>The bubbles&apos; diameter.</source>
        <translation>El diámetro de las burbujas.</translation>
    </message>
    <message>
        <source>Total dissolved gas, in per cent of what the water holds under the open air.</source>
        <translation>Gas total disuelto, en porcentaje de lo que el agua admite al aire libre.</translation>
    </message>
    <message>
        <source>Pressure, with the outer streamlines.</source>
        <translation>Presión, con las líneas de corriente exteriores.</translation>
    </message>
    <message>
        <source>The vortex filaments of the wake.</source>
        <translation>Los filamentos de vórtice de la estela.</translation>
    </message>
    <message>
        <source>Displacement thickness. A red line marks separation.</source>
        <translation>Espesor de desplazamiento. Una línea roja marca el desprendimiento.</translation>
    </message>
    <message>
        <source>Skin friction, with the lines of the wall shear in black and the outer streamlines in white.</source>
        <translation>Fricción superficial, con las líneas de tensión de pared en negro y las de corriente exteriores en blanco.</translation>
    </message>
    <message>
        <source>Velocity profile at %1 m, where the cross-flow is strong.</source>
        <translation>Perfil de velocidad en %1 m, donde el flujo transversal es fuerte.</translation>
    </message>
    <message>
        <source>Along the span</source>
        <translation>A lo largo de la envergadura</translation>
    </message>
    <message>
        <source>An error bar is the grid convergence index of the finest mesh. It covers the error of the mesh, and not that of the model or of the conditions.</source>
        <translation>Una barra de error es el índice de convergencia de la malla más fina. Cubre el error de la malla, y no el del modelo ni el de las condiciones.</translation>
    </message>
    <message>
        <source>%1 in the runs of the study.</source>
        <translation>%1 en los cálculos del estudio.</translation>
    </message>
</context>
<context>
    <name>FlowFacts</name>
    <message>
        <source>Mode %1: %2 Hz</source>
        <translation>Modo %1: %2 Hz</translation>
    </message>
</context>
<context>
    <name>FlowWizard</name>
    <message>
        <source>Fluid and speed</source>
        <translation>Fluido y velocidad</translation>
    </message>
    <message>
        <source>The fluids of the list are at 20 °C and one atmosphere.</source>
        <translation>Los fluidos de la lista están a 20 °C y una atmósfera.</translation>
    </message>
    <message>
        <source>Which fluid?</source>
        <translation>¿Qué fluido?</translation>
    </message>
    <message>
        <source>Another fluid</source>
        <translation>Otro fluido</translation>
    </message>
    <message>
        <source>Density [kg/m³]</source>
        <translation>Densidad [kg/m³]</translation>
    </message>
    <message>
        <source>Dynamic viscosity [Pa s]</source>
        <translation>Viscosidad dinámica [Pa s]</translation>
    </message>
    <message>
        <source>Reynolds number: %1</source>
        <translation>Número de Reynolds: %1</translation>
    </message>
    <message>
        <source>Above about %1 the flow may be unsteady. If the run does not converge, give it an end time, and use a finer mesh.</source>
        <translation>Por encima de unos %1 el flujo puede ser no estacionario. Si el cálculo no converge, indique un tiempo final y use una malla más fina.</translation>
    </message>
    <message>
        <source>A steady laminar flow is to be expected, so no turbulence model is used.</source>
        <translation>Cabe esperar un flujo laminar estacionario, así que no se usa ningún modelo de turbulencia.</translation>
    </message>
    <message>
        <source>The flow is turbulent. Model: k-ω SST, which copes with flow that separates.</source>
        <translation>El flujo es turbulento. Modelo: k-ω SST, que sirve para flujos que se desprenden.</translation>
    </message>
    <message>
        <source>The flow is turbulent. Model: Spalart-Allmaras, which suits so streamlined a body.</source>
        <translation>El flujo es turbulento. Modelo: Spalart-Allmaras, adecuado para un cuerpo tan fuselado.</translation>
    </message>
    <message>
        <source>Walls: resolved, since the boundary layer is only %1 wall units thick.</source>
        <translation>Paredes: resueltas, ya que la capa límite solo tiene %1 unidades de pared de espesor.</translation>
    </message>
    <message>
        <source>Walls: a wall law that holds at any y+, since the friction varies from place to place.</source>
        <translation>Paredes: una ley de pared válida para cualquier y+, ya que la fricción varía de un lugar a otro.</translation>
    </message>
    <message>
        <source>Walls: a wall law, since a boundary layer of %1 wall units would take too many cells to resolve.</source>
        <translation>Paredes: una ley de pared, ya que resolver una capa límite de %1 unidades de pared requeriría demasiadas celdas.</translation>
    </message>
    <message>
        <source>Layers: %1, from y+ = %2.</source>
        <translation>Capas: %1, desde y+ = %2.</translation>
    </message>
    <message>
        <source>Below about %1 it may be laminar in part, which the model does not know. Take the answer as rough.</source>
        <translation>Por debajo de aproximadamente %1 puede ser en parte laminar, cosa que el modelo ignora. Tome el resultado como aproximado.</translation>
    </message>
    <message>
        <source>In air that is Mach %1, at which the density varies. Use the wizard for high-speed flow.</source>
        <translation>En aire eso es Mach %1, y la densidad ya varía. Use el asistente de flujo a alta velocidad.</translation>
    </message>
</context>
<context>
    <name>FreeSurfaceLayer</name>
    <message>
        <source>Free surface</source>
        <translation>Superficie libre</translation>
    </message>
</context>
<context>
    <name>FsiWizard</name>
    <message>
        <source>Fluid-Structure Interaction</source>
        <translation>Interacción fluido-estructura</translation>
    </message>
    <message>
        <source>The solids in this file are the part that moves. A tunnel will be built round them.</source>
        <translation>Los sólidos de este archivo son la pieza que se mueve. Se construirá un túnel a su alrededor.</translation>
    </message>
    <message>
        <source>What holds it</source>
        <translation>Qué la sujeta</translation>
    </message>
    <message>
        <source>An elastic part is clamped at faces: click each, and again to drop it.</source>
        <translation>Una pieza elástica se empotra por sus caras: haga clic en cada una, y otra vez para soltarla.</translation>
    </message>
    <message>
        <source>How does it move?</source>
        <translation>¿Cómo se mueve?</translation>
    </message>
    <message>
        <source>It is elastic, and bends</source>
        <translation>Es elástica y se dobla</translation>
    </message>
    <message>
        <source>It is rigid, on a spring</source>
        <translation>Es rígida, sobre un muelle</translation>
    </message>
    <message>
        <source>Which way is up?</source>
        <translation>¿Hacia dónde es arriba?</translation>
    </message>
    <message>
        <source>Does it stand on a wall?</source>
        <translation>¿Se apoya en una pared?</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>The part</source>
        <translation>La pieza</translation>
    </message>
    <message>
        <source>A solid is taken never to yield. Its weight is left out.</source>
        <translation>Se supone que el sólido nunca plastifica. No se cuenta su peso.</translation>
    </message>
    <message>
        <source>Which material?</source>
        <translation>¿Qué material?</translation>
    </message>
    <message>
        <source>Density [kg/m³]</source>
        <translation>Densidad [kg/m³]</translation>
    </message>
    <message>
        <source>Young&apos;s modulus [Pa]</source>
        <translation>Módulo de Young [Pa]</translation>
    </message>
    <message>
        <source>such as 2 MPa</source>
        <translation>por ejemplo 2 MPa</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio</source>
        <translation>Coeficiente de Poisson</translation>
    </message>
    <message>
        <source>such as 0.3</source>
        <translation>por ejemplo 0.3</translation>
    </message>
    <message>
        <source>Along which axis does it move?</source>
        <translation>¿En qué eje se mueve?</translation>
    </message>
    <message>
        <source>Mass [kg]</source>
        <translation>Masa [kg]</translation>
    </message>
    <message>
        <source>Stiffness of the spring [N/m]</source>
        <translation>Rigidez del muelle [N/m]</translation>
    </message>
    <message>
        <source>Stream</source>
        <translation>Corriente</translation>
    </message>
    <message>
        <source>A steady run finds where the part comes to rest. Flutter and vibration show only in time, which takes far longer.</source>
        <translation>Un cálculo estacionario halla dónde queda la pieza en reposo. El flameo y la vibración solo se ven en el tiempo, que tarda mucho más.</translation>
    </message>
    <message>
        <source>Which way does the fluid move?</source>
        <translation>¿Hacia dónde se mueve el fluido?</translation>
    </message>
    <message>
        <source>What is wanted?</source>
        <translation>¿Qué se busca?</translation>
    </message>
    <message>
        <source>The steady deflection</source>
        <translation>La flecha estacionaria</translation>
    </message>
    <message>
        <source>The motion in time</source>
        <translation>El movimiento en el tiempo</translation>
    </message>
    <message>
        <source>How fast? [m/s]</source>
        <translation>¿A qué velocidad? [m/s]</translation>
    </message>
    <message>
        <source>such as 0.1 or 5 km/h</source>
        <translation>por ejemplo 0.1 o 5 km/h</translation>
    </message>
    <message>
        <source>Another material</source>
        <translation>Otro material</translation>
    </message>
    <message>
        <source>This file is a ready mesh. Import it from the File menu, and name its solid regions under Structure.</source>
        <translation>Este archivo es una malla ya hecha. Impórtela desde el menú Archivo y nombre sus regiones sólidas en Estructura.</translation>
    </message>
    <message>
        <source>The fluid must move along the wall.</source>
        <translation>El fluido debe moverse a lo largo de la pared.</translation>
    </message>
    <message>
        <source>Pick at least one face that is held.</source>
        <translation>Elija al menos una cara sujeta.</translation>
    </message>
    <message>
        <source>Faces held: %1</source>
        <translation>Caras sujetas: %1</translation>
    </message>
    <message>
        <source>Natural frequency without the fluid: %1 Hz</source>
        <translation>Frecuencia propia sin el fluido: %1 Hz</translation>
    </message>
    <message>
        <source>It is based on the part&apos;s least width across the stream, %1.</source>
        <translation>Se basa en la menor anchura de la pieza frente a la corriente, %1.</translation>
    </message>
    <message>
        <source>The run follows %1 s in some 600 steps, so it takes far longer than a steady one.</source>
        <translation>El cálculo sigue %1 s en unos 600 pasos, así que tarda mucho más que uno estacionario.</translation>
    </message>
</context>
<context>
    <name>GasWizard</name>
    <message>
        <source>High-Speed Flow</source>
        <translation>Flujo a alta velocidad</translation>
    </message>
    <message>
        <source>For a gas above Mach 0.3: a body in flight, or a nozzle, valve or duct.</source>
        <translation>Para un gas por encima de Mach 0.3: un cuerpo en vuelo, o una tobera, válvula o conducto.</translation>
    </message>
    <message>
        <source>What does the file hold?</source>
        <translation>¿Qué contiene el archivo?</translation>
    </message>
    <message>
        <source>A body in flight</source>
        <translation>Un cuerpo en vuelo</translation>
    </message>
    <message>
        <source>The volume that the gas fills</source>
        <translation>El volumen que ocupa el gas</translation>
    </message>
    <message>
        <source>A part: find the passage inside</source>
        <translation>Una pieza: buscar el paso interior</translation>
    </message>
    <message>
        <source>Way of the gas</source>
        <translation>Recorrido del gas</translation>
    </message>
    <message>
        <source>Drag to turn the model.</source>
        <translation>Arrastre para girar el modelo.</translation>
    </message>
    <message>
        <source>Which way does the gas move?</source>
        <translation>¿Hacia dónde se mueve el gas?</translation>
    </message>
    <message>
        <source>Which way is up?</source>
        <translation>¿Hacia dónde es arriba?</translation>
    </message>
    <message>
        <source>Solve only half, with a symmetry plane?</source>
        <translation>¿Calcular solo la mitad, con un plano de simetría?</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>A click on a face makes it</source>
        <translation>Un clic en una cara la convierte en</translation>
    </message>
    <message>
        <source>an inlet</source>
        <translation>una entrada</translation>
    </message>
    <message>
        <source>an outlet</source>
        <translation>una salida</translation>
    </message>
    <message>
        <source>The gas</source>
        <translation>El gas</translation>
    </message>
    <message>
        <source>It is taken as ideal, with constant specific heats.</source>
        <translation>Se considera ideal, con calores específicos constantes.</translation>
    </message>
    <message>
        <source>Which gas?</source>
        <translation>¿Qué gas?</translation>
    </message>
    <message>
        <source>Air</source>
        <translation>Aire</translation>
    </message>
    <message>
        <source>Another gas</source>
        <translation>Otro gas</translation>
    </message>
    <message>
        <source>Gas constant [J/kg K]</source>
        <translation>Constante del gas [J/kg K]</translation>
    </message>
    <message>
        <source>2077 for helium</source>
        <translation>2077 para el helio</translation>
    </message>
    <message>
        <source>Ratio of specific heats</source>
        <translation>Relación de calores específicos</translation>
    </message>
    <message>
        <source>1.67 for helium</source>
        <translation>1.67 para el helio</translation>
    </message>
    <message>
        <source>Friction on the walls?</source>
        <translation>¿Fricción en las paredes?</translation>
    </message>
    <message>
        <source>No: pressure and shocks only</source>
        <translation>No: solo presión y ondas de choque</translation>
    </message>
    <message>
        <source>Yes: resolve the boundary layers</source>
        <translation>Sí: resolver las capas límite</translation>
    </message>
    <message>
        <source>Dynamic viscosity [Pa s]</source>
        <translation>Viscosidad dinámica [Pa s]</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Condiciones</translation>
    </message>
    <message>
        <source>Pressures are absolute.</source>
        <translation>Las presiones son absolutas.</translation>
    </message>
    <message>
        <source>Pressure of the stream [Pa]</source>
        <translation>Presión de la corriente [Pa]</translation>
    </message>
    <message>
        <source>such as 1 atm or 26.5 kPa</source>
        <translation>como 1 atm o 26.5 kPa</translation>
    </message>
    <message>
        <source>Temperature of the stream [K]</source>
        <translation>Temperatura de la corriente [K]</translation>
    </message>
    <message>
        <source>such as 15 degC</source>
        <translation>como 15 degC</translation>
    </message>
    <message>
        <source>Pressure in the chamber [Pa]</source>
        <translation>Presión en la cámara [Pa]</translation>
    </message>
    <message>
        <source>such as 20 bar</source>
        <translation>como 20 bar</translation>
    </message>
    <message>
        <source>Temperature in the chamber [K]</source>
        <translation>Temperatura en la cámara [K]</translation>
    </message>
    <message>
        <source>Pressure outside [Pa]</source>
        <translation>Presión exterior [Pa]</translation>
    </message>
    <message>
        <source>Angle of attack [°]</source>
        <translation>Ángulo de ataque [°]</translation>
    </message>
    <message>
        <source>Mach number</source>
        <translation>Número de Mach</translation>
    </message>
    <message>
        <source>such as 0.8 or 2</source>
        <translation>como 0.8 o 2</translation>
    </message>
    <message>
        <source>This file is a ready mesh, which is the volume that the gas fills.</source>
        <translation>Este archivo es una malla ya hecha, que es el volumen que ocupa el gas.</translation>
    </message>
    <message>
        <source>Up must lie across the stream. Choose another way.</source>
        <translation>La vertical debe ser transversal a la corriente. Elija otra dirección.</translation>
    </message>
    <message>
        <source>This gives skin friction, heating and separation, and takes ten times as long or more.</source>
        <translation>Así se obtienen la fricción, el calentamiento y la separación, y tarda diez veces más o aún más.</translation>
    </message>
    <message>
        <source>The gas then slips along the walls. That suits wave drag, lift and thrust.</source>
        <translation>El gas desliza entonces sobre las paredes. Basta para la resistencia de onda, la sustentación y el empuje.</translation>
    </message>
    <message>
        <source>Speed: %1 m/s
Stagnation temperature: %2 K</source>
        <translation>Velocidad: %1 m/s
Temperatura de estancamiento: %2 K</translation>
    </message>
    <message>
        <source>The flow chokes. These pressures can give Mach %1 at the outlets.</source>
        <translation>El flujo se bloquea. Estas presiones pueden dar Mach %1 en las salidas.</translation>
    </message>
    <message>
        <source>These pressures give Mach %1 at the outlets. A throat may be faster.</source>
        <translation>Estas presiones dan Mach %1 en las salidas. En una garganta puede ser mayor.</translation>
    </message>
    <message>
        <source>Reynolds number: %1. The flow is taken as laminar.</source>
        <translation>Número de Reynolds: %1. El flujo se considera laminar.</translation>
    </message>
    <message>
        <source>Reynolds number: %1. Model: Spalart-Allmaras.</source>
        <translation>Número de Reynolds: %1. Modelo: Spalart-Allmaras.</translation>
    </message>
    <message>
        <source>Under Mach 0.3 the wizards for external and internal flow are quicker and more accurate.</source>
        <translation>Por debajo de Mach 0.3 los asistentes de flujo externo e interno son más rápidos y precisos.</translation>
    </message>
    <message>
        <source>Above about 2000 K real gases dissociate, which an ideal gas leaves out.</source>
        <translation>Por encima de unos 2000 K los gases reales se disocian, lo que un gas ideal no recoge.</translation>
    </message>
    <message>
        <source>That is very cold. A bare number is in kelvin: for Celsius write it as in 20 degC.</source>
        <translation>Eso es muy frío. Un número solo está en kelvin: para grados Celsius escríbalo como 20 degC.</translation>
    </message>
    <message>
        <source>Frontal area: %1</source>
        <translation>Área frontal: %1</translation>
    </message>
    <message>
        <source>The drag coefficient will be %1.</source>
        <translation>El coeficiente de resistencia será %1.</translation>
    </message>
    <message>
        <source>The body is not symmetric about this plane, so half of it does not stand for the whole.</source>
        <translation>El cuerpo no es simétrico respecto de este plano, así que su mitad no representa el todo.</translation>
    </message>
    <message>
        <source>Faces of inlets: %1
Faces of outlets: %2</source>
        <translation>Caras de entrada: %1
Caras de salida: %2</translation>
    </message>
    <message>
        <source>Pick at least one inlet.</source>
        <translation>Elija al menos una entrada.</translation>
    </message>
    <message>
        <source>Pick at least one outlet.</source>
        <translation>Elija al menos una salida.</translation>
    </message>
</context>
<context>
    <name>HeatWizard</name>
    <message>
        <source>Heat Transfer</source>
        <translation>Transferencia de calor</translation>
    </message>
    <message>
        <source>The solids in this file are the part that is cooled. A tunnel will be built round them.</source>
        <translation>Los sólidos de este archivo son la pieza que se enfría. Se construirá un túnel a su alrededor.</translation>
    </message>
    <message>
        <source>The part</source>
        <translation>La pieza</translation>
    </message>
    <message>
        <source>A power is released evenly throughout the part.</source>
        <translation>La potencia se libera por igual en toda la pieza.</translation>
    </message>
    <message>
        <source>What is known of it?</source>
        <translation>¿Qué se sabe de ella?</translation>
    </message>
    <message>
        <source>The power that it releases</source>
        <translation>La potencia que libera</translation>
    </message>
    <message>
        <source>The temperature of its surface</source>
        <translation>La temperatura de su superficie</translation>
    </message>
    <message>
        <source>Which material?</source>
        <translation>¿Qué material?</translation>
    </message>
    <message>
        <source>Power [W]</source>
        <translation>Potencia [W]</translation>
    </message>
    <message>
        <source>such as 5 or 200 mW</source>
        <translation>como 5 o 200 mW</translation>
    </message>
    <message>
        <source>Temperature [K]</source>
        <translation>Temperatura [K]</translation>
    </message>
    <message>
        <source>such as 80 degC</source>
        <translation>como 80 degC</translation>
    </message>
    <message>
        <source>Temperature of the fluid [K]</source>
        <translation>Temperatura del fluido [K]</translation>
    </message>
    <message>
        <source>such as 20 degC</source>
        <translation>como 20 degC</translation>
    </message>
    <message>
        <source>Emissivity, if it radiates</source>
        <translation>Emisividad, si irradia</translation>
    </message>
    <message>
        <source>0.9 for paint, 0.1 for bright metal</source>
        <translation>0.9 para pintura, 0.1 para metal pulido</translation>
    </message>
    <message>
        <source>Cooling</source>
        <translation>Enfriamiento</translation>
    </message>
    <message>
        <source>A stream leaves buoyancy out. In still fluid it is all that moves.</source>
        <translation>Con una corriente se omite la flotación. En un fluido quieto es lo único que lo mueve.</translation>
    </message>
    <message>
        <source>What cools it?</source>
        <translation>¿Qué la enfría?</translation>
    </message>
    <message>
        <source>A stream</source>
        <translation>Una corriente</translation>
    </message>
    <message>
        <source>Still fluid: natural convection</source>
        <translation>Fluido quieto: convección natural</translation>
    </message>
    <message>
        <source>Which way does the fluid move?</source>
        <translation>¿Hacia dónde se mueve el fluido?</translation>
    </message>
    <message>
        <source>Which way is up?</source>
        <translation>¿Hacia dónde es arriba?</translation>
    </message>
    <message>
        <source>How fast? [m/s]</source>
        <translation>¿A qué velocidad? [m/s]</translation>
    </message>
    <message>
        <source>such as 0.1 or 5 km/h</source>
        <translation>por ejemplo 0.1 o 5 km/h</translation>
    </message>
    <message>
        <source>Conductivity [W/m K]</source>
        <translation>Conductividad [W/m K]</translation>
    </message>
    <message>
        <source>Specific heat [J/kg K]</source>
        <translation>Calor específico [J/kg K]</translation>
    </message>
    <message>
        <source>Thermal expansion [1/K]</source>
        <translation>Dilatación térmica [1/K]</translation>
    </message>
    <message>
        <source>This file is a ready mesh. Import it from the File menu, and switch on Heat.</source>
        <translation>Este archivo es una malla hecha. Impórtelo desde el menú Archivo y active Calor.</translation>
    </message>
    <message>
        <source>The part&apos;s mean temperature will be %1, and its heat rate %2.</source>
        <translation>La temperatura media de la pieza será %1, y su potencia térmica %2.</translation>
    </message>
    <message>
        <source>That is very cold. A bare number is in kelvin: for Celsius write it as in 20 degC.</source>
        <translation>Eso es muy frío. Un número solo está en kelvin: para grados Celsius escríbalo como 20 degC.</translation>
    </message>
    <message>
        <source>It is based on the part&apos;s least width across the stream, %1.</source>
        <translation>Se basa en la menor anchura de la pieza frente a la corriente, %1.</translation>
    </message>
    <message>
        <source>Rayleigh number: about %1
A faint draught of %2 m/s lets the plume out of the tunnel.</source>
        <translation>Número de Rayleigh: cerca de %1
Una leve corriente de %2 m/s saca el penacho del túnel.</translation>
    </message>
    <message>
        <source>Above about %1 the flow may be unsteady. If the run does not converge, give it an end time, and use a finer mesh.</source>
        <translation>Por encima de unos %1 el flujo puede ser no estacionario. Si el cálculo no converge, indique un tiempo final y use una malla más fina.</translation>
    </message>
</context>
<context>
    <name>Histogram</name>
    <message>
        <source>%1: up to %2</source>
        <translation>%1: hasta %2</translation>
    </message>
</context>
<context>
    <name>InternalWizard</name>
    <message>
        <source>Internal Flow</source>
        <translation>Flujo interno</translation>
    </message>
    <message>
        <source>Inlets</source>
        <translation>Entradas</translation>
    </message>
    <message>
        <source>Click each face where the fluid enters; click it again to drop it. Drag to turn the model.</source>
        <translation>Haga clic en cada cara por donde entra el fluido; otro clic la quita. Arrastre para girar el modelo.</translation>
    </message>
    <message>
        <source>Outlets</source>
        <translation>Salidas</translation>
    </message>
    <message>
        <source>Click each face where the fluid leaves. All other faces are walls.</source>
        <translation>Haga clic en cada cara por donde sale el fluido. Las demás caras son paredes.</translation>
    </message>
    <message>
        <source>Mean speed at the inlets [m/s], or total flow rate</source>
        <translation>Velocidad media en las entradas [m/s], o caudal total</translation>
    </message>
    <message>
        <source>such as 0.1 or 2 L/min</source>
        <translation>por ejemplo 0.1 o 2 L/min</translation>
    </message>
    <message>
        <source>Pick at least one inlet.</source>
        <translation>Elija al menos una entrada.</translation>
    </message>
    <message>
        <source>No inlet is left. Go back and pick one.</source>
        <translation>No queda ninguna entrada. Vuelva atrás y elija una.</translation>
    </message>
    <message>
        <source>Faces picked: %1
Their area: %2</source>
        <translation>Caras elegidas: %1
Su área: %2</translation>
    </message>
    <message>
        <source>Pick at least one outlet.</source>
        <translation>Elija al menos una salida.</translation>
    </message>
    <message>
        <source>Faces picked: %1
All outlets are at a pressure of 0.</source>
        <translation>Caras elegidas: %1
Todas las salidas están a presión 0.</translation>
    </message>
    <message>
        <source>It is based on the inlets&apos; hydraulic diameter, %1, and mean speed, %2 m/s.</source>
        <translation>Se basa en el diámetro hidráulico de las entradas, %1, y en su velocidad media, %2 m/s.</translation>
    </message>
    <message>
        <source>The file may hold the volume that the fluid fills, or the pipe, valve or manifold round it.</source>
        <translation>El archivo puede contener el volumen que llena el fluido, o el tubo, la válvula o el colector que lo rodea.</translation>
    </message>
    <message>
        <source>What does it hold?</source>
        <translation>¿Qué contiene?</translation>
    </message>
    <message>
        <source>The fluid&apos;s volume</source>
        <translation>El volumen del fluido</translation>
    </message>
    <message>
        <source>The part: find the passage inside</source>
        <translation>La pieza: buscar su conducto interior</translation>
    </message>
    <message>
        <source>Edges picked: %1
Their length: %2</source>
        <translation>Aristas elegidas: %1
Su longitud: %2</translation>
    </message>
</context>
<context>
    <name>IsoLayer</name>
    <message>
        <source>Isosurface: %1</source>
        <translation>Isosuperficie: %1</translation>
    </message>
    <message>
        <source>Nowhere is %1</source>
        <translation>En ningún punto es %1</translation>
    </message>
    <message>
        <source>Isosurface</source>
        <translation>Isosuperficie</translation>
    </message>
</context>
<context>
    <name>LayerTab</name>
    <message>
        <source>along the walls&apos; length</source>
        <translation>a lo largo de las paredes</translation>
    </message>
    <message>
        <source>along x</source>
        <translation>según x</translation>
    </message>
    <message>
        <source>along y</source>
        <translation>según y</translation>
    </message>
    <message>
        <source>along z</source>
        <translation>según z</translation>
    </message>
    <message>
        <source>along the arc</source>
        <translation>según el arco</translation>
    </message>
    <message>
        <source>On the cutting plane.</source>
        <translation>En el plano de corte.</translation>
    </message>
    <message>
        <source>Click near a wall in the view for its velocity profile.</source>
        <translation>Haga clic cerca de una pared en la vista para ver su perfil de velocidad.</translation>
    </message>
    <message>
        <source>Profile in wall units</source>
        <translation>En unidades de pared</translation>
    </message>
    <message>
        <source>Boundary layer</source>
        <translation>Capa límite</translation>
    </message>
</context>
<context>
    <name>OuterLineLayer</name>
    <message>
        <source>Outer streamlines</source>
        <translation>Líneas de corriente exteriores</translation>
    </message>
</context>
<context>
    <name>Outline</name>
    <message>
        <source>Physics</source>
        <translation>Física</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>Cálculo</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
</context>
<context>
    <name>PanelTables</name>
    <message>
        <source>Lift [N/m]</source>
        <translation>Sustentación [N/m]</translation>
    </message>
    <message>
        <source>Induced drag [N/m]</source>
        <translation>Resistencia inducida [N/m]</translation>
    </message>
    <message>
        <source>Profile drag [N/m]</source>
        <translation>Resistencia de perfil [N/m]</translation>
    </message>
    <message>
        <source>Thrust [N/m]</source>
        <translation>Empuje [N/m]</translation>
    </message>
    <message>
        <source>Torque [N·m/m]</source>
        <translation>Par [N·m/m]</translation>
    </message>
    <message>
        <source>Section lift coefficient</source>
        <translation>Coeficiente de sustentación local</translation>
    </message>
    <message>
        <source>Section drag coefficient</source>
        <translation>Coeficiente de resistencia local</translation>
    </message>
    <message>
        <source>Circulation [m²/s]</source>
        <translation>Circulación [m²/s]</translation>
    </message>
    <message>
        <source>Radius [m]</source>
        <translation>Radio [m]</translation>
    </message>
    <message>
        <source>Position along the span [m]</source>
        <translation>Posición en la envergadura [m]</translation>
    </message>
    <message>
        <source>one blade</source>
        <translation>una pala</translation>
    </message>
    <message>
        <source>wing %1</source>
        <translation>ala %1</translation>
    </message>
    <message>
        <source>Velocity [m/s]</source>
        <translation>Velocidad [m/s]</translation>
    </message>
    <message>
        <source>Height above the wall [m]</source>
        <translation>Altura sobre la pared [m]</translation>
    </message>
    <message>
        <source>along the outer stream</source>
        <translation>según la corriente exterior</translation>
    </message>
    <message>
        <source>cross-flow</source>
        <translation>flujo transversal</translation>
    </message>
</context>
<context>
    <name>PlottedField</name>
    <message>
        <source>Pressure</source>
        <translation>Presión</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Reference: %1 m/s, %2 Pa</source>
        <translation>Referencia: %1 m/s, %2 Pa</translation>
    </message>
    <message>
        <source>Pressure coefficient</source>
        <translation>Coeficiente de presión</translation>
    </message>
    <message>
        <source>Vorticity</source>
        <translation>Vorticidad</translation>
    </message>
    <message>
        <source>Q criterion</source>
        <translation>Criterio Q</translation>
    </message>
    <message>
        <source>Wall shear</source>
        <translation>Tensión en la pared</translation>
    </message>
    <message>
        <source>Eddy viscosity</source>
        <translation>Viscosidad turbulenta</translation>
    </message>
    <message>
        <source>Wall distance</source>
        <translation>Distancia a la pared</translation>
    </message>
    <message>
        <source>Skin friction</source>
        <translation>Coeficiente de fricción</translation>
    </message>
    <message>
        <source>Spalart-Allmaras variable</source>
        <translation>Variable de Spalart-Allmaras</translation>
    </message>
    <message>
        <source>Turbulent energy k</source>
        <translation>Energía turbulenta k</translation>
    </message>
    <message>
        <source>Turbulent frequency ω</source>
        <translation>Frecuencia turbulenta ω</translation>
    </message>
    <message>
        <source>Speed of the mean flow</source>
        <translation>Velocidad del flujo medio</translation>
    </message>
    <message>
        <source>Mean pressure</source>
        <translation>Presión media</translation>
    </message>
    <message>
        <source>RMS of velocity</source>
        <translation>Fluctuación RMS de la velocidad</translation>
    </message>
    <message>
        <source>RMS of pressure</source>
        <translation>Fluctuación RMS de la presión</translation>
    </message>
    <message>
        <source>Turbulence intensity</source>
        <translation>Intensidad de la turbulencia</translation>
    </message>
    <message>
        <source>Displacement thickness</source>
        <translation>Espesor de desplazamiento</translation>
    </message>
    <message>
        <source>Momentum thickness</source>
        <translation>Espesor de cantidad de movimiento</translation>
    </message>
    <message>
        <source>Shape factor</source>
        <translation>Factor de forma</translation>
    </message>
    <message>
        <source>Attached flow</source>
        <translation>Flujo adherido</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>Desplazamiento</translation>
    </message>
    <message>
        <source>Von Mises stress</source>
        <translation>Tensión de von Mises</translation>
    </message>
    <message>
        <source>Relative displacement</source>
        <translation>Desplazamiento relativo</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatura</translation>
    </message>
    <message>
        <source>Wall temperature</source>
        <translation>Temperatura de pared</translation>
    </message>
    <message>
        <source>Heat flux</source>
        <translation>Flujo de calor</translation>
    </message>
    <message>
        <source>Heat-transfer coefficient</source>
        <translation>Coeficiente de transferencia de calor</translation>
    </message>
    <message>
        <source>Nusselt number</source>
        <translation>Número de Nusselt</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densidad</translation>
    </message>
    <message>
        <source>Mach number</source>
        <translation>Número de Mach</translation>
    </message>
    <message>
        <source>Total pressure</source>
        <translation>Presión total</translation>
    </message>
    <message>
        <source>Schlieren</source>
        <translation>Schlieren</translation>
    </message>
    <message>
        <source>Stanton number</source>
        <translation>Número de Stanton</translation>
    </message>
    <message>
        <source>Liquid share</source>
        <translation>Fracción de líquido</translation>
    </message>
    <message>
        <source>Gas fraction</source>
        <translation>Fracción de gas</translation>
    </message>
    <message>
        <source>Bubble diameter</source>
        <translation>Diámetro de burbuja</translation>
    </message>
    <message>
        <source>Speed of the bubbles</source>
        <translation>Rapidez de las burbujas</translation>
    </message>
    <message>
        <source>Dissolved nitrogen</source>
        <translation>Nitrógeno disuelto</translation>
    </message>
    <message>
        <source>Dissolved oxygen</source>
        <translation>Oxígeno disuelto</translation>
    </message>
    <message>
        <source>Total dissolved gas</source>
        <translation>Gas total disuelto</translation>
    </message>
    <message>
        <source>Cross-flow angle</source>
        <translation>Ángulo del flujo transversal</translation>
    </message>
    <message>
        <source>Intermittency</source>
        <translation>Intermitencia</translation>
    </message>
    <message>
        <source>Relative speed</source>
        <translation>Rapidez relativa</translation>
    </message>
</context>
<context>
    <name>PolarData</name>
    <message>
        <source>Lift coefficient</source>
        <translation>Coeficiente de sustentación</translation>
    </message>
    <message>
        <source>Drag coefficient</source>
        <translation>Coeficiente de resistencia</translation>
    </message>
    <message>
        <source>Moment coefficient</source>
        <translation>Coeficiente de momento</translation>
    </message>
    <message>
        <source>Transition</source>
        <translation>Transición</translation>
    </message>
    <message>
        <source>Pressure coefficient</source>
        <translation>Coeficiente de presión</translation>
    </message>
    <message>
        <source>Skin friction</source>
        <translation>Coeficiente de fricción</translation>
    </message>
    <message>
        <source>Angle of attack [°]</source>
        <translation>Ángulo de ataque [°]</translation>
    </message>
    <message>
        <source>upper</source>
        <translation>superior</translation>
    </message>
    <message>
        <source>lower</source>
        <translation>inferior</translation>
    </message>
</context>
<context>
    <name>PolarTab</name>
    <message>
        <source>Choose an angle for the plots of pressure and friction.</source>
        <translation>Elija un ángulo para los gráficos de presión y fricción.</translation>
    </message>
    <message>
        <source>Export Table…</source>
        <translation>Exportar tabla…</translation>
    </message>
    <message>
        <source>Export Table</source>
        <translation>Exportar tabla</translation>
    </message>
    <message>
        <source>The table could not be written.</source>
        <translation>No se pudo escribir la tabla.</translation>
    </message>
    <message>
        <source>Polar</source>
        <translation>Polar</translation>
    </message>
</context>
<context>
    <name>Preferences</name>
    <message>
        <source>Preferences</source>
        <translation>Preferencias</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>El del sistema</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>Atajos</translation>
    </message>
    <message>
        <source>Turn the model</source>
        <translation>Girar el modelo</translation>
    </message>
    <message>
        <source>Drag the mouse</source>
        <translation>Arrastrar el ratón</translation>
    </message>
    <message>
        <source>Move the model</source>
        <translation>Mover el modelo</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Mayús+arrastrar</translation>
    </message>
    <message>
        <source>Select the faces in a box</source>
        <translation>Seleccionar las caras de un recuadro</translation>
    </message>
    <message>
        <source>Ctrl+drag</source>
        <translation>Ctrl+arrastrar</translation>
    </message>
    <message>
        <source>Select faces that join smoothly</source>
        <translation>Seleccionar caras que se unen sin pliegue</translation>
    </message>
    <message>
        <source>Double click</source>
        <translation>Doble clic</translation>
    </message>
</context>
<context>
    <name>QualityPanel</name>
    <message>
        <source>Once there is a mesh, the quality of its cells is shown here.</source>
        <translation>Cuando haya una malla, aquí se verá la calidad de sus celdas.</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Pared</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Capas</translation>
    </message>
    <message>
        <source>Show the worst</source>
        <translation>Mostrar las peores</translation>
    </message>
    <message>
        <source>%1 of %2 has all its layers; on %3 they are thinned to under half.</source>
        <translation>El %1 de %2 tiene todas sus capas; en el %3 se adelgazaron a menos de la mitad.</translation>
    </message>
    <message>
        <source>Mesh quality</source>
        <translation>Calidad de la malla</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Flow simulation report · %1 · Zonda %2</source>
        <translation>Informe de simulación de flujo · %1 · Zonda %2</translation>
    </message>
    <message>
        <source>The flow</source>
        <translation>El flujo</translation>
    </message>
    <message>
        <source>This run has not ended.</source>
        <translation>Este cálculo no ha terminado.</translation>
    </message>
    <message>
        <source>It is still going, or was killed. Its values are not final, and are unchecked.</source>
        <translation>Sigue en curso o fue interrumpido. Sus valores no son definitivos y no se han comprobado.</translation>
    </message>
    <message>
        <source>The values and pictures in this report are not final.</source>
        <translation>Los valores y las imágenes de este informe no son definitivos.</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>No monitor has measured anything in this run.</source>
        <translation>Ningún monitor midió nada en este cálculo.</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>Monitor</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Magnitud</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Last</source>
        <translation>Último</translation>
    </message>
    <message>
        <source>Swing</source>
        <translation>Amplitud</translation>
    </message>
    <message>
        <source>The mean and the swing, which is half of the range, are over the last quarter of the run.</source>
        <translation>La media y la amplitud, que es la mitad del rango, se toman en el último cuarto del cálculo.</translation>
    </message>
    <message>
        <source>Forces and flows are for the whole ring about the x axis.</source>
        <translation>Las fuerzas y los caudales corresponden al anillo completo alrededor del eje x.</translation>
    </message>
    <message>
        <source>Forces and flows are per metre of depth.</source>
        <translation>Las fuerzas y los caudales son por metro de profundidad.</translation>
    </message>
    <message>
        <source>Where a slip face is a symmetry plane, forces and flows are for the modelled side alone. In the whole, the force across that plane cancels.</source>
        <translation>Donde una cara de deslizamiento es un plano de simetría, las fuerzas y los caudales son solo los del lado modelado. En el conjunto, la fuerza normal a ese plano se anula.</translation>
    </message>
    <message>
        <source>iteration %1</source>
        <translation>la iteración %1</translation>
    </message>
    <message>
        <source>step %1, t = %2 s</source>
        <translation>el paso %1, t = %2 s</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>sin indicar</translation>
    </message>
    <message>
        <source>Changes during the run</source>
        <translation>Cambios durante el cálculo</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después de</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Old value</source>
        <translation>Valor anterior</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>Valor nuevo</translation>
    </message>
    <message>
        <source>The conditions given below are those at the end of the run.</source>
        <translation>Las condiciones que siguen son las del final del cálculo.</translation>
    </message>
    <message>
        <source>How far to trust it</source>
        <translation>Cuánto confiar</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Control</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Dictamen</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Hallazgo</translation>
    </message>
    <message>
        <source>Geometry</source>
        <translation>Geometría</translation>
    </message>
    <message>
        <source>The model is axisymmetric about x, and its section spans %1 m.</source>
        <translation>El modelo es axisimétrico respecto de x, y su sección mide %1 m.</translation>
    </message>
    <message>
        <source>The model is plane, and spans %1 m.</source>
        <translation>El modelo es plano y mide %1 m.</translation>
    </message>
    <message>
        <source>The model is three-dimensional, and spans %1 m.</source>
        <translation>El modelo es tridimensional y mide %1 m.</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Condiciones</translation>
    </message>
    <message>
        <source>Faces without a condition are walls at rest. Values without a unit are in SI.</source>
        <translation>Las caras sin condición son paredes en reposo. Los valores sin unidad están en el SI.</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>Triángulos</translation>
    </message>
    <message>
        <source>Quadrilaterals</source>
        <translation>Cuadriláteros</translation>
    </message>
    <message>
        <source>Tetrahedra</source>
        <translation>Tetraedros</translation>
    </message>
    <message>
        <source>Pyramids</source>
        <translation>Pirámides</translation>
    </message>
    <message>
        <source>Prisms</source>
        <translation>Prismas</translation>
    </message>
    <message>
        <source>Hexahedra</source>
        <translation>Hexaedros</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Nodos</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>Malla</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>The results are from one mesh, so the error that is due to the size of its cells has not been measured.</source>
        <translation>Los resultados provienen de una sola malla, así que no se ha medido el error debido al tamaño de sus celdas.</translation>
    </message>
    <message>
        <source>Solving took %1 s.</source>
        <translation>El cálculo tardó %1 s.</translation>
    </message>
    <message>
        <source>Coverage by layers</source>
        <translation>Cobertura de las capas</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Pared</translation>
    </message>
    <message>
        <source>With all layers</source>
        <translation>Con todas las capas</translation>
    </message>
    <message>
        <source>Thinned to under half</source>
        <translation>Adelgazadas a menos de la mitad</translation>
    </message>
    <message>
        <source>Structural analysis report · %1 · Zonda %2</source>
        <translation>Informe de análisis estructural · %1 · Zonda %2</translation>
    </message>
    <message>
        <source>Faces without a support or a load are free. Values without a unit are in SI.</source>
        <translation>Las caras sin apoyo ni carga están libres. Los valores sin unidad están en el SI.</translation>
    </message>
    <message>
        <source>Heat and diffusion report · %1 · Zonda %2</source>
        <translation>Informe de calor y difusión · %1 · Zonda %2</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>Especies</translation>
    </message>
    <message>
        <source>Faces without a condition are insulated walls at rest. Values without a unit are in SI.</source>
        <translation>Las caras sin condición son paredes aisladas en reposo. Los valores sin unidad están en el SI.</translation>
    </message>
</context>
<context>
    <name>ReportCommand</name>
    <message>
        <source>Write &amp;Report…</source>
        <translation>Escribir in&amp;forme…</translation>
    </message>
    <message>
        <source>Write the report of the run, as PDF or HTML</source>
        <translation>Escribir el informe del cálculo, en PDF o HTML</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Informe</translation>
    </message>
    <message>
        <source>The report is written.</source>
        <translation>Se escribió el informe.</translation>
    </message>
    <message>
        <source>The report is being written.</source>
        <translation>Se está escribiendo el informe.</translation>
    </message>
    <message>
        <source>A report needs a run that has ended.</source>
        <translation>El informe necesita un cálculo terminado.</translation>
    </message>
    <message>
        <source>The report could not be written.</source>
        <translation>No se pudo escribir el informe.</translation>
    </message>
    <message>
        <source>PDF documents</source>
        <translation>Documentos PDF</translation>
    </message>
    <message>
        <source>Web pages</source>
        <translation>Páginas web</translation>
    </message>
    <message>
        <source>Write Report</source>
        <translation>Escribir informe</translation>
    </message>
</context>
<context>
    <name>RunCharts</name>
    <message>
        <source>momentum</source>
        <translation>cant. de movimiento</translation>
    </message>
    <message>
        <source>continuity</source>
        <translation>continuidad</translation>
    </message>
    <message>
        <source>coupling</source>
        <translation>acoplamiento</translation>
    </message>
    <message>
        <source>structure</source>
        <translation>estructura</translation>
    </message>
    <message>
        <source>coupling iterations</source>
        <translation>iteraciones de acoplamiento</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitud</translation>
    </message>
    <message>
        <source>Frequency [Hz]</source>
        <translation>Frecuencia [Hz]</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>medido</translation>
    </message>
    <message>
        <source>slope: %1 %2</source>
        <translation>pendiente: %1 %2</translation>
    </message>
    <message>
        <source>heat</source>
        <translation>calor</translation>
    </message>
    <message>
        <source>energy</source>
        <translation>energía</translation>
    </message>
</context>
<context>
    <name>SavedResults</name>
    <message>
        <source>Open Resu&amp;lts…</source>
        <translation>Abrir resu&amp;ltados…</translation>
    </message>
    <message>
        <source>Show the results folder of an earlier run</source>
        <translation>Mostrar la carpeta de resultados de un cálculo anterior</translation>
    </message>
    <message>
        <source>Open Results</source>
        <translation>Abrir resultados</translation>
    </message>
    <message>
        <source>The results could not be read.</source>
        <translation>No se pudieron leer los resultados.</translation>
    </message>
    <message>
        <source>This run was cut short, or is still going.</source>
        <translation>Este cálculo se interrumpió o sigue en curso.</translation>
    </message>
    <message>
        <source>The view shows the last fields that it saved.</source>
        <translation>La vista muestra los últimos campos que guardó.</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Along the line</source>
        <translation>Sobre la línea</translation>
    </message>
    <message>
        <source>Distance from A [m]</source>
        <translation>Distancia desde A [m]</translation>
    </message>
    <message>
        <source>&amp;Follow a Run Elsewhere…</source>
        <translation>S&amp;eguir un cálculo externo…</translation>
    </message>
    <message>
        <source>Watch the results folder of a run on a cluster, or in a terminal</source>
        <translation>Observar la carpeta de resultados de un cálculo en un clúster o en una terminal</translation>
    </message>
    <message>
        <source>Follow a Run</source>
        <translation>Seguir un cálculo</translation>
    </message>
    <message>
        <source>The run can no longer be followed.</source>
        <translation>Ya no se puede seguir el cálculo.</translation>
    </message>
    <message>
        <source>Following the run in %1</source>
        <translation>Siguiendo el cálculo de %1</translation>
    </message>
    <message>
        <source>The plots keep up with it, and the view shows the fields that it saves.</source>
        <translation>Los gráficos lo acompañan, y la vista muestra los campos que guarda.</translation>
    </message>
</context>
<context>
    <name>SeparationLayer</name>
    <message>
        <source>Separation and reattachment</source>
        <translation>Separación y readherencia</translation>
    </message>
</context>
<context>
    <name>SettingsList</name>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>Picked: %1</source>
        <translation>Elegidas: %1</translation>
    </message>
</context>
<context>
    <name>ShearLineLayer</name>
    <message>
        <source>There are no walls to draw shear lines on.</source>
        <translation>No hay paredes sobre las que dibujar líneas de fricción.</translation>
    </message>
    <message>
        <source>Wall-shear lines</source>
        <translation>Líneas de fricción</translation>
    </message>
</context>
<context>
    <name>SheetLayer</name>
    <message>
        <source>Contours</source>
        <translation>Mapa de colores</translation>
    </message>
</context>
<context>
    <name>SliceLayer</name>
    <message>
        <source>Cutting plane</source>
        <translation>Plano de corte</translation>
    </message>
</context>
<context>
    <name>SlurmDialog</name>
    <message>
        <source>Machines</source>
        <translation>Máquinas</translation>
    </message>
    <message>
        <source>Ranks on each</source>
        <translation>Procesos en cada una</translation>
    </message>
    <message>
        <source>Threads in each rank</source>
        <translation>Hilos en cada proceso</translation>
    </message>
    <message>
        <source>Time limit [h]</source>
        <translation>Tiempo límite [h]</translation>
    </message>
    <message>
        <source>Partition</source>
        <translation>Partición</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Cuenta</translation>
    </message>
    <message>
        <source>Zonda&apos;s path there</source>
        <translation>Ruta de Zonda allí</translation>
    </message>
    <message>
        <source>Slurm Script</source>
        <translation>Script de Slurm</translation>
    </message>
    <message>
        <source>the cluster&apos;s default</source>
        <translation>la predeterminada del clúster</translation>
    </message>
    <message>
        <source>Each rank gets about %1 cells. With fewer than 50,000, more ranks gain little.</source>
        <translation>A cada proceso le tocan unas %1 celdas. Con menos de 50 000, más procesos ganan poco.</translation>
    </message>
    <message>
        <source>This case cannot run on a cluster.</source>
        <translation>Este caso no se puede calcular en un clúster.</translation>
    </message>
    <message>
        <source>Shell scripts</source>
        <translation>Scripts de shell</translation>
    </message>
    <message>
        <source>The script could not be written.</source>
        <translation>No se pudo escribir el script.</translation>
    </message>
    <message>
        <source>The script is written, and the case is saved.</source>
        <translation>Se escribió el script y se guardó el caso.</translation>
    </message>
    <message>
        <source>Submit %1 with sbatch, in its folder. To watch the run, choose Follow a Run Elsewhere in the File menu.</source>
        <translation>Envíe %1 con sbatch, desde su carpeta. Para observar el cálculo, elija Seguir un cálculo externo en el menú Archivo.</translation>
    </message>
    <message>
        <source>Write S&amp;lurm Script…</source>
        <translation>Escribir script de S&amp;lurm…</translation>
    </message>
    <message>
        <source>Write the script that runs this case on a cluster</source>
        <translation>Escribir el script que calcula este caso en un clúster</translation>
    </message>
</context>
<context>
    <name>SpanTab</name>
    <message>
        <source>Span</source>
        <translation>Envergadura</translation>
    </message>
</context>
<context>
    <name>SpectrumTab</name>
    <message>
        <source>over the last half</source>
        <translation>en la última mitad</translation>
    </message>
    <message>
        <source>over the last quarter</source>
        <translation>en el último cuarto</translation>
    </message>
    <message>
        <source>over the whole run</source>
        <translation>en todo el cálculo</translation>
    </message>
    <message>
        <source>No peak: the value does not swing, or not yet for two periods.</source>
        <translation>Sin picos: el valor no oscila, o aún no lleva dos periodos.</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Espectro</translation>
    </message>
</context>
<context>
    <name>StreamlineLayer</name>
    <message>
        <source>Streamlines</source>
        <translation>Líneas de corriente</translation>
    </message>
</context>
<context>
    <name>StudyCommands</name>
    <message>
        <source>Run St&amp;udy</source>
        <translation>Calcular el &amp;estudio</translation>
    </message>
    <message>
        <source>Run the case&apos;s sweep, or the study of its mesh</source>
        <translation>Calcular el barrido del caso, o el estudio de su malla</translation>
    </message>
    <message>
        <source>Resume Stud&amp;y</source>
        <translation>Reanudar el est&amp;udio</translation>
    </message>
    <message>
        <source>Keep the runs of the study that have ended, and go on</source>
        <translation>Conservar los cálculos terminados del estudio, y seguir</translation>
    </message>
    <message>
        <source>How &amp;Accurate Is This?</source>
        <translation>¿Qué precis&amp;ión tiene?</translation>
    </message>
    <message>
        <source>Run two coarser meshes as well, and give each value an error bar</source>
        <translation>Calcular también dos mallas más gruesas, y dar a cada valor una barra de error</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Estudio</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Precisión</translation>
    </message>
    <message>
        <source>The results could not be read.</source>
        <translation>No se pudieron leer los resultados.</translation>
    </message>
    <message>
        <source>A run is in progress.</source>
        <translation>Hay un cálculo en curso.</translation>
    </message>
    <message>
        <source>The case has no study yet.</source>
        <translation>El caso aún no tiene un estudio.</translation>
    </message>
    <message>
        <source>Give values to a parameter here, or choose another kind under Study.</source>
        <translation>Dé aquí valores a un parámetro, o elija otro tipo en Estudio.</translation>
    </message>
    <message>
        <source>To go on, ask again.</source>
        <translation>Para seguir, vuelva a preguntar.</translation>
    </message>
    <message>
        <source>To go on, choose Resume Study in the Solve menu.</source>
        <translation>Para seguir, elija Reanudar el estudio en el menú Cálculo.</translation>
    </message>
    <message>
        <source>The results are in %1</source>
        <translation>Los resultados están en %1</translation>
    </message>
</context>
<context>
    <name>StudyViews</name>
    <message>
        <source>Sweep</source>
        <translation>Barrido</translation>
    </message>
    <message>
        <source>Error bars from three meshes</source>
        <translation>Barras de error a partir de tres mallas</translation>
    </message>
    <message>
        <source>Adaptation of the mesh</source>
        <translation>Adaptación de la malla</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>falló</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>en espera</translation>
    </message>
    <message>
        <source>converged</source>
        <translation>convergió</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>terminó</translation>
    </message>
    <message>
        <source>not converged</source>
        <translation>no convergió</translation>
    </message>
    <message>
        <source>diverged</source>
        <translation>divergió</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>detenido</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Nº</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>Monitor</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Extrapolated</source>
        <translation>Extrapolado</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Orden</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Hallazgo</translation>
    </message>
    <message>
        <source>Relative cell size</source>
        <translation>Tamaño relativo de celda</translation>
    </message>
    <message>
        <source>error bar</source>
        <translation>barra de error</translation>
    </message>
    <message>
        <source>extrapolated</source>
        <translation>extrapolado</translation>
    </message>
</context>
<context>
    <name>SweepTab</name>
    <message>
        <source>This angle has not yet been swept.</source>
        <translation>Este ángulo aún no se ha barrido.</translation>
    </message>
    <message>
        <source>What the other angles add is taken off.</source>
        <translation>Se resta lo que añaden los otros ángulos.</translation>
    </message>
    <message>
        <source>Angle sweep</source>
        <translation>Barrido angular</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>Define it in [parameters]. If it is a unit: a value takes only one, at its end.</source>
        <translation>Defínalo en [parameters]. Si es una unidad: un valor lleva solo una, al final.</translation>
    </message>
    <message>
        <source>Define it in [parameters]. This value cannot vary in space or time.</source>
        <translation>Defínalo en [parameters]. Este valor no puede variar en el espacio ni en el tiempo.</translation>
    </message>
    <message>
        <source>Define it in [parameters], or use the variables {0}.</source>
        <translation>Defínalo en [parameters] o use las variables {0}.</translation>
    </message>
    <message>
        <source>Check the path. Paths in a case start from the folder of the case file.</source>
        <translation>Revise la ruta. Las rutas de un caso parten de la carpeta del archivo del caso.</translation>
    </message>
    <message>
        <source>The file &quot;{0}&quot; cannot be read: {1}.</source>
        <translation>No se puede leer el archivo &quot;{0}&quot;: {1}.</translation>
    </message>
    <message>
        <source>Check its permissions.</source>
        <translation>Revise sus permisos.</translation>
    </message>
    <message>
        <source>The file &quot;{0}&quot; has {1:.1f} MB, and the limit for its kind is {2:.0f} MB.</source>
        <translation>El archivo &quot;{0}&quot; tiene {1:.1f} MB, y el límite para los de su clase es de {2:.0f} MB.</translation>
    </message>
    <message>
        <source>Check that it is the right file, or make it smaller.</source>
        <translation>Compruebe que sea el archivo correcto, o redúzcalo.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not a text file, or is damaged.</source>
        <translation>&quot;{0}&quot; no es un archivo de texto o está dañado.</translation>
    </message>
    <message>
        <source>Check that it is the right file, and save it as plain text in UTF-8.</source>
        <translation>Compruebe que sea el archivo correcto y guárdelo como texto sin formato en UTF-8.</translation>
    </message>
    <message>
        <source>Did you mean &quot;{0}&quot;?</source>
        <translation>¿Quiso decir &quot;{0}&quot;?</translation>
    </message>
    <message>
        <source>Remove it.</source>
        <translation>Quítelo.</translation>
    </message>
    <message>
        <source>Use one of: {0}.</source>
        <translation>Use una de estas opciones: {0}.</translation>
    </message>
    <message>
        <source>Give a text in quotes.</source>
        <translation>Escriba un texto entre comillas.</translation>
    </message>
    <message>
        <source>at most {0:g}</source>
        <translation>como máximo {0:g}</translation>
    </message>
    <message>
        <source>greater than {0:g}</source>
        <translation>mayor que {0:g}</translation>
    </message>
    <message>
        <source>at least {0:g}</source>
        <translation>como mínimo {0:g}</translation>
    </message>
    <message>
        <source>greater than {0:g} and at most {1:g}</source>
        <translation>mayor que {0:g} y como máximo {1:g}</translation>
    </message>
    <message>
        <source>from {0:g} to {1:g}</source>
        <translation>de {0:g} a {1:g}</translation>
    </message>
    <message>
        <source>The geometry could not be processed ({0}).</source>
        <translation>No se pudo procesar la geometría ({0}).</translation>
    </message>
    <message>
        <source>Try another cell size, or repair the geometry in the CAD program.</source>
        <translation>Pruebe con otro tamaño de celda o repare la geometría en el programa de CAD.</translation>
    </message>
    <message>
        <source>Building the geometry</source>
        <translation>Construyendo la geometría</translation>
    </message>
    <message>
        <source>The mesher ran out of memory.</source>
        <translation>El mallador se quedó sin memoria.</translation>
    </message>
    <message>
        <source>Use larger cells.</source>
        <translation>Use celdas más grandes.</translation>
    </message>
    <message>
        <source>The mesher ended without a result (status {0}).</source>
        <translation>El mallador terminó sin resultado (estado {0}).</translation>
    </message>
    <message>
        <source>It may have run out of memory. Use larger cells.</source>
        <translation>Puede que se haya quedado sin memoria. Use celdas más grandes.</translation>
    </message>
    <message>
        <source>The checkpoint is damaged or cut off.</source>
        <translation>El punto de control está dañado o truncado.</translation>
    </message>
    <message>
        <source>Put back a good copy of it, or start again without --resume.</source>
        <translation>Restaure una copia en buen estado o empiece de nuevo sin --resume.</translation>
    </message>
    <message>
        <source>The results cannot be written here: {0}.</source>
        <translation>No se pueden escribir aquí los resultados: {0}.</translation>
    </message>
    <message>
        <source>Check the permissions and the free space, or choose another folder.</source>
        <translation>Revise los permisos y el espacio libre, o elija otra carpeta.</translation>
    </message>
    <message>
        <source>step {0}, time {1:.6g} s</source>
        <translation>paso {0}, tiempo {1:.6g} s</translation>
    </message>
    <message>
        <source>iteration {0}, residual {1:.2e}</source>
        <translation>iteración {0}, residuo {1:.2e}</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Bien</translation>
    </message>
    <message>
        <source>Caution</source>
        <translation>Cuidado</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Mal</translation>
    </message>
    <message>
        <source>Use smaller cells near narrow gaps and tight curves, or repair the geometry in the CAD program.</source>
        <translation>Use celdas más pequeñas cerca de huelgos estrechos y curvas cerradas, o repare la geometría en el programa de CAD.</translation>
    </message>
    <message>
        <source>This station belongs to no wing or rotor.</source>
        <translation>Esta sección no pertenece a ningún ala ni rotor.</translation>
    </message>
    <message>
        <source>Add a [[shape]] of type &quot;wing&quot; or &quot;rotor&quot;.</source>
        <translation>Agregue un [[shape]] de tipo &quot;wing&quot; o &quot;rotor&quot;.</translation>
    </message>
    <message>
        <source>Give it the key wing, with one of {0}.</source>
        <translation>Dele la clave wing, con uno de {0}.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; cannot name a partition or an account.</source>
        <translation>«{0}» no puede ser el nombre de una partición ni de una cuenta.</translation>
    </message>
    <message>
        <source>Use English letters, digits, &quot;_&quot;, &quot;-&quot; and &quot;.&quot;.</source>
        <translation>Use letras sin acentos, dígitos, «_», «-» y «.».</translation>
    </message>
    <message>
        <source>Submit this with sbatch, in the folder that holds it.</source>
        <translation>Envíe esto con sbatch, desde la carpeta que lo contiene.</translation>
    </message>
    <message>
        <source>The run stops with a checkpoint before its time is up. To go on, submit it with --resume.</source>
        <translation>El cálculo se detiene con un punto de control antes de agotar su tiempo. Para seguir, envíelo con --resume.</translation>
    </message>
    <message>
        <source>{0} = {1:.7g} ± {2:.2g}; order {3:.2f}, extrapolated {4:.7g}</source>
        <translation>{0} = {1:.7g} ± {2:.2g}; orden {3:.2f}, extrapolado {4:.7g}</translation>
    </message>
</context>
<context>
    <name>VectorLayer</name>
    <message>
        <source>Longest arrow: %1 m/s</source>
        <translation>Flecha más larga: %1 m/s</translation>
    </message>
    <message>
        <source>Vectors</source>
        <translation>Vectores</translation>
    </message>
</context>
<context>
    <name>WakeLayer</name>
    <message>
        <source>The wake is shown once the run has ended.</source>
        <translation>La estela se muestra al terminar el cálculo.</translation>
    </message>
    <message>
        <source>Wake</source>
        <translation>Estela</translation>
    </message>
</context>
<context>
    <name>WallCharts</name>
    <message>
        <source>Separation</source>
        <translation>Separación</translation>
    </message>
    <message>
        <source>Reattachment</source>
        <translation>Readherencia</translation>
    </message>
    <message>
        <source>Displacement thickness</source>
        <translation>Espesor de desplazamiento</translation>
    </message>
    <message>
        <source>Momentum thickness</source>
        <translation>Espesor de cantidad de movimiento</translation>
    </message>
    <message>
        <source>Shape factor</source>
        <translation>Factor de forma</translation>
    </message>
    <message>
        <source>Skin friction</source>
        <translation>Coeficiente de fricción</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Presión</translation>
    </message>
    <message>
        <source>Arc length [m]</source>
        <translation>Longitud de arco [m]</translation>
    </message>
    <message>
        <source>%1, upper</source>
        <translation>%1, superior</translation>
    </message>
    <message>
        <source>%1, lower</source>
        <translation>%1, inferior</translation>
    </message>
    <message>
        <source>Velocity [m/s]</source>
        <translation>Velocidad [m/s]</translation>
    </message>
    <message>
        <source>Height above the wall [m]</source>
        <translation>Altura sobre la pared [m]</translation>
    </message>
    <message>
        <source>at x = %1 m</source>
        <translation>en x = %1 m</translation>
    </message>
    <message>
        <source>Logarithmic law</source>
        <translation>Ley logarítmica</translation>
    </message>
    <message>
        <source>Stanton number</source>
        <translation>Número de Stanton</translation>
    </message>
</context>
<context>
    <name>WallLayer</name>
    <message>
        <source>Outer surfaces</source>
        <translation>Superficies exteriores</translation>
    </message>
</context>
<context>
    <name>WaterWizard</name>
    <message>
        <source>Tank or Channel</source>
        <translation>Tanque o canal</translation>
    </message>
    <message>
        <source>The file holds the space that the water and the air above it fill.</source>
        <translation>El archivo contiene el espacio que llenan el agua y el aire que hay sobre ella.</translation>
    </message>
    <message>
        <source>The water</source>
        <translation>El agua</translation>
    </message>
    <message>
        <source>Depths are measured from the lowest point.</source>
        <translation>Las profundidades se miden desde el punto más bajo.</translation>
    </message>
    <message>
        <source>What happens?</source>
        <translation>¿Qué ocurre?</translation>
    </message>
    <message>
        <source>A tank is shaken</source>
        <translation>Se sacude un tanque</translation>
    </message>
    <message>
        <source>A column of water is let go</source>
        <translation>Se suelta una columna de agua</translation>
    </message>
    <message>
        <source>Water runs through a channel</source>
        <translation>El agua corre por un canal</translation>
    </message>
    <message>
        <source>Which way is up?</source>
        <translation>¿Hacia dónde es arriba?</translation>
    </message>
    <message>
        <source>Along which axis does the water move?</source>
        <translation>¿Según qué eje se mueve el agua?</translation>
    </message>
    <message>
        <source>Depth of the water [m]</source>
        <translation>Profundidad del agua [m]</translation>
    </message>
    <message>
        <source>such as 0.4 or 400 mm</source>
        <translation>como 0.4 o 400 mm</translation>
    </message>
    <message>
        <source>Length of the column, from the low end of that axis [m]</source>
        <translation>Largo de la columna, desde el inicio de ese eje [m]</translation>
    </message>
    <message>
        <source>Amplitude of the shaking [m]</source>
        <translation>Amplitud de la sacudida [m]</translation>
    </message>
    <message>
        <source>such as 0.01 or 10 mm</source>
        <translation>por ejemplo 0.01 o 10 mm</translation>
    </message>
    <message>
        <source>Its frequency [Hz]</source>
        <translation>Su frecuencia [Hz]</translation>
    </message>
    <message>
        <source>the tank&apos;s own, unless given</source>
        <translation>la propia del tanque, si no se indica</translation>
    </message>
    <message>
        <source>Openings</source>
        <translation>Aberturas</translation>
    </message>
    <message>
        <source>Click a face to open it, and again to make it a wall. Drag to turn the model.</source>
        <translation>Haga clic en una cara para abrirla, y otra vez para que sea pared. Arrastre para girar el modelo.</translation>
    </message>
    <message>
        <source>What does a click make?</source>
        <translation>¿Qué crea un clic?</translation>
    </message>
    <message>
        <source>A face open to the air</source>
        <translation>Una cara abierta al aire</translation>
    </message>
    <message>
        <source>An inlet</source>
        <translation>Una entrada</translation>
    </message>
    <message>
        <source>An outlet</source>
        <translation>Una salida</translation>
    </message>
    <message>
        <source>Flow rate [m³/s]</source>
        <translation>Caudal [m³/s]</translation>
    </message>
    <message>
        <source>such as 0.5 or 20 L/s</source>
        <translation>como 0.5 o 20 L/s</translation>
    </message>
    <message>
        <source>Does the water take in air?</source>
        <translation>¿El agua incorpora aire?</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Yes: find the dissolved gas</source>
        <translation>Sí: calcular el gas disuelto</translation>
    </message>
    <message>
        <source>Time to simulate [s]</source>
        <translation>Tiempo a simular [s]</translation>
    </message>
    <message>
        <source>The depth is that at the outlets, and the one from which the run starts.</source>
        <translation>La profundidad es la de las salidas, y aquella con la que empieza el cálculo.</translation>
    </message>
    <message>
        <source>A box of this length and depth sloshes at %1 Hz.</source>
        <translation>Una caja de este largo y profundidad chapotea a %1 Hz.</translation>
    </message>
    <message>
        <source>The tank is closed.</source>
        <translation>El tanque está cerrado.</translation>
    </message>
    <message>
        <source>Faces open to the air: %1</source>
        <translation>Caras abiertas al aire: %1</translation>
    </message>
    <message>
        <source>Pick at least one inlet.</source>
        <translation>Elija al menos una entrada.</translation>
    </message>
    <message>
        <source>Pick at least one outlet.</source>
        <translation>Elija al menos una salida.</translation>
    </message>
    <message>
        <source>Inlets: %1
Outlets: %2
Faces open to the air: %3</source>
        <translation>Entradas: %1
Salidas: %2
Caras abiertas al aire: %3</translation>
    </message>
    <message>
        <source>Froude number at the outlets: %1</source>
        <translation>Número de Froude en las salidas: %1</translation>
    </message>
    <message>
        <source>At that depth the outlets have a Froude number of %1, so the water will leave at a level of its own.</source>
        <translation>Con esa profundidad las salidas tienen un número de Froude de %1, así que el agua saldrá con su propio nivel.</translation>
    </message>
    <message>
        <source>The flow is turbulent. Model: k-ω SST, with a wall law.</source>
        <translation>El flujo es turbulento. Modelo: k-ω SST, con ley de pared.</translation>
    </message>
    <message>
        <source>The walls will slip, since their boundary layers are thinner than the cells.</source>
        <translation>Las paredes serán deslizantes, pues sus capas límite son más finas que las celdas.</translation>
    </message>
    <message>
        <source>The dissolved gas downstream will be %1.</source>
        <translation>El gas disuelto aguas abajo será %1.</translation>
    </message>
    <message>
        <source>Wave gauges along the middle will give the water&apos;s level.</source>
        <translation>Unos medidores de nivel a lo largo del centro darán la altura del agua.</translation>
    </message>
    <message>
        <source>The water is only %1 cells deep, and its surface takes three. Choose a finer mesh.</source>
        <translation>El agua tiene solo %1 celdas de profundidad, y su superficie ocupa tres. Elija una malla más fina.</translation>
    </message>
    <message>
        <source>Liquid and time</source>
        <translation>Líquido y tiempo</translation>
    </message>
</context>
<context>
    <name>WingWizard</name>
    <message>
        <source>Wing</source>
        <translation>Ala</translation>
    </message>
    <message>
        <source>Propeller</source>
        <translation>Hélice</translation>
    </message>
    <message>
        <source>Wind turbine</source>
        <translation>Aerogenerador</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>Pressure</source>
        <translation>Presión</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>Flow rate, outward</source>
        <translation>Caudal, hacia fuera</translation>
    </message>
    <message>
        <source>Mass flow, outward</source>
        <translation>Flujo másico, hacia fuera</translation>
    </message>
    <message>
        <source>Wall shear stress</source>
        <translation>Tensión de corte en la pared</translation>
    </message>
    <message>
        <source>Wall shear stress, across</source>
        <translation>Tensión de corte en la pared, transversal</translation>
    </message>
    <message>
        <source>Integral</source>
        <translation>Integral</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Resistencia</translation>
    </message>
    <message>
        <source>Lift</source>
        <translation>Sustentación</translation>
    </message>
    <message>
        <source>Side force</source>
        <translation>Fuerza lateral</translation>
    </message>
    <message>
        <source>Drag coefficient</source>
        <translation>Coeficiente de resistencia</translation>
    </message>
    <message>
        <source>Lift coefficient</source>
        <translation>Coeficiente de sustentación</translation>
    </message>
    <message>
        <source>Side force coefficient</source>
        <translation>Coeficiente de fuerza lateral</translation>
    </message>
    <message>
        <source>Torque about the shaft</source>
        <translation>Par respecto del eje</translation>
    </message>
    <message>
        <source>Power given up by the fluid</source>
        <translation>Potencia cedida por el fluido</translation>
    </message>
    <message>
        <source>Loss of total pressure</source>
        <translation>Pérdida de presión total</translation>
    </message>
    <message>
        <source>Fall of static pressure</source>
        <translation>Caída de presión estática</translation>
    </message>
    <message>
        <source>Loss coefficient</source>
        <translation>Coeficiente de pérdida</translation>
    </message>
    <message>
        <source>Head loss</source>
        <translation>Pérdida de carga</translation>
    </message>
    <message>
        <source>Eddy viscosity</source>
        <translation>Viscosidad turbulenta</translation>
    </message>
    <message>
        <source>Spalart-Allmaras variable</source>
        <translation>Variable de Spalart-Allmaras</translation>
    </message>
    <message>
        <source>Turbulent energy k</source>
        <translation>Energía turbulenta k</translation>
    </message>
    <message>
        <source>Turbulent frequency ω</source>
        <translation>Frecuencia turbulenta ω</translation>
    </message>
    <message>
        <source>Wall distance</source>
        <translation>Distancia a la pared</translation>
    </message>
    <message>
        <source>Skin friction</source>
        <translation>Coeficiente de fricción</translation>
    </message>
    <message>
        <source>Turbulence intensity</source>
        <translation>Intensidad de la turbulencia</translation>
    </message>
    <message>
        <source>%1, least</source>
        <translation>%1, mínimo</translation>
    </message>
    <message>
        <source>%1, greatest</source>
        <translation>%1, máximo</translation>
    </message>
    <message>
        <source>%1, by pressure</source>
        <translation>%1, por presión</translation>
    </message>
    <message>
        <source>%1, by friction</source>
        <translation>%1, por fricción</translation>
    </message>
    <message>
        <source>%1, mean in time</source>
        <translation>%1, media temporal</translation>
    </message>
    <message>
        <source>%1, RMS in time</source>
        <translation>%1, RMS temporal</translation>
    </message>
    <message>
        <source>Force along %1</source>
        <translation>Fuerza según %1</translation>
    </message>
    <message>
        <source>Moment about %1</source>
        <translation>Momento respecto de %1</translation>
    </message>
    <message>
        <source>Force coefficient along %1</source>
        <translation>Coeficiente de fuerza según %1</translation>
    </message>
    <message>
        <source>Moment coefficient about %1</source>
        <translation>Coeficiente de momento respecto de %1</translation>
    </message>
    <message>
        <source>Velocity along %1</source>
        <translation>Velocidad según %1</translation>
    </message>
    <message>
        <source>Zonda solves the incompressible Navier-Stokes equations by finite elements. Velocity and pressure are both linear in each cell, and are stabilised by orthogonal subscales. Forces come from the reactions of the discrete equations at the nodes.</source>
        <translation>Zonda resuelve las ecuaciones de Navier-Stokes incompresibles por elementos finitos. La velocidad y la presión son lineales en cada celda, y se estabilizan con subescalas ortogonales. Las fuerzas se obtienen de las reacciones de las ecuaciones discretas en los nodos.</translation>
    </message>
    <message>
        <source>The large eddies are simulated, and the small ones follow Smagorinsky&apos;s model, with van Driest&apos;s damping at walls.</source>
        <translation>Los remolinos grandes se simulan, y los pequeños siguen el modelo de Smagorinsky, con el amortiguamiento de van Driest en las paredes.</translation>
    </message>
    <message>
        <source>Turbulence follows the Baldwin-Lomax model, evaluated along lines normal to the walls, with the first peak of its function F as proposed by Degani and Schiff.</source>
        <translation>La turbulencia sigue el modelo de Baldwin-Lomax, evaluado sobre líneas normales a las paredes, con el primer máximo de su función F según Degani y Schiff.</translation>
    </message>
    <message>
        <source>Turbulence follows the Spalart-Allmaras model, in the variant that NASA&apos;s Turbulence Modeling Resource calls SA-noft2-neg. Transition is not modelled.</source>
        <translation>La turbulencia sigue el modelo de Spalart-Allmaras, en la variante que el Turbulence Modeling Resource de la NASA llama SA-noft2-neg. No se modela la transición.</translation>
    </message>
    <message>
        <source>Turbulence follows Menter&apos;s k-ω SST model, in the variant that NASA&apos;s Turbulence Modeling Resource calls SST-2003m. Transition is not modelled.</source>
        <translation>La turbulencia sigue el modelo k-ω SST de Menter, en la variante que el Turbulence Modeling Resource de la NASA llama SST-2003m. No se modela la transición.</translation>
    </message>
    <message>
        <source>The flow is taken to be laminar.</source>
        <translation>Se supone que el flujo es laminar.</translation>
    </message>
    <message>
        <source>Walls with the wall law take their friction from Spalding&apos;s profile, shifted by Colebrook&apos;s formula where they are rough.</source>
        <translation>Las paredes con ley de pared toman su fricción del perfil de Spalding, desplazado según la fórmula de Colebrook donde son rugosas.</translation>
    </message>
    <message>
        <source>The boundary layers are resolved down to the walls.</source>
        <translation>Las capas límite se resuelven hasta la pared.</translation>
    </message>
    <message>
        <source>Rotating zones are solved in their own frames, frozen in one position. All velocities are absolute.</source>
        <translation>Las zonas giratorias se resuelven en sus propios sistemas de referencia, fijas en una posición. Todas las velocidades son absolutas.</translation>
    </message>
    <message>
        <source>Porous zones resist by the law of Darcy and Forchheimer, and their velocity is that over the whole section.</source>
        <translation>Las zonas porosas resisten según la ley de Darcy y Forchheimer, y su velocidad se refiere a toda la sección.</translation>
    </message>
    <message>
        <source>The steady state is found for velocity and pressure together, by pseudo-transient continuation that turns into Newton&apos;s method, with a linear solver preconditioned by multigrid. The run has converged when the relative residuals of all equations are under the tolerance.</source>
        <translation>El estado estacionario se halla para la velocidad y la presión a la vez, por continuación pseudotransitoria que pasa al método de Newton, con un resolvedor lineal precondicionado por multimalla. El cálculo ha convergido cuando los residuos relativos de todas las ecuaciones están por debajo de la tolerancia.</translation>
    </message>
    <message>
        <source>Time advances by a fractional-step method, with the scheme given under Conditions. Each step predicts the velocity, solves a Poisson equation for the change of pressure by multigrid, and corrects the velocity.</source>
        <translation>El tiempo avanza por un método de paso fraccionado, con el esquema indicado en Condiciones. Cada paso predice la velocidad, resuelve por multimalla una ecuación de Poisson para el cambio de presión y corrige la velocidad.</translation>
    </message>
    <message>
        <source>Displacement thickness</source>
        <translation>Espesor de desplazamiento</translation>
    </message>
    <message>
        <source>Momentum thickness</source>
        <translation>Espesor de cantidad de movimiento</translation>
    </message>
    <message>
        <source>Shape factor</source>
        <translation>Factor de forma</translation>
    </message>
    <message>
        <source>Attached flow</source>
        <translation>Flujo adherido</translation>
    </message>
    <message>
        <source>Arc length to the first separation</source>
        <translation>Longitud de arco hasta la primera separación</translation>
    </message>
    <message>
        <source>Share that is separated</source>
        <translation>Fracción separada</translation>
    </message>
    <message>
        <source>Arc length to transition</source>
        <translation>Longitud de arco hasta la transición</translation>
    </message>
    <message>
        <source>Transition on the upper side, x/c</source>
        <translation>Transición en el lado superior, x/c</translation>
    </message>
    <message>
        <source>Transition on the lower side, x/c</source>
        <translation>Transición en el lado inferior, x/c</translation>
    </message>
    <message>
        <source>Greatest lift coefficient</source>
        <translation>Máximo coeficiente de sustentación</translation>
    </message>
    <message>
        <source>Greatest ratio of lift to drag</source>
        <translation>Máxima relación entre sustentación y resistencia</translation>
    </message>
    <message>
        <source>Angles that did not converge</source>
        <translation>Ángulos que no convergieron</translation>
    </message>
    <message>
        <source>The outer flow is a potential flow, from panels of linear vorticity with the Kutta condition. The mesh serves only to show it.</source>
        <translation>El flujo exterior es potencial, y se obtiene con paneles de vorticidad lineal y la condición de Kutta. La malla solo sirve para mostrarlo.</translation>
    </message>
    <message>
        <source>The boundary-layer equations are marched along the wall, with a Chebyshev expansion across the layer that is scaled by its displacement thickness. Transition, where it is allowed, follows the envelope e^N method or a trip, and turbulence the eddy viscosity of Cebeci and Smith.</source>
        <translation>Las ecuaciones de la capa límite se integran a lo largo de la pared, con un desarrollo de Chebyshev a través de la capa, escalado por su espesor de desplazamiento. La transición, donde se permite, sigue el método e^N de la envolvente o un turbulador, y la turbulencia, la viscosidad turbulenta de Cebeci y Smith.</translation>
    </message>
    <message>
        <source>The layers and the wake act back on the outer flow by transpiration, coupled quasi-simultaneously. The drag is the momentum lost in the far wake.</source>
        <translation>Las capas y la estela actúan sobre el flujo exterior por transpiración, con acoplamiento cuasisimultáneo. La resistencia es la cantidad de movimiento perdida en la estela lejana.</translation>
    </message>
    <message>
        <source>Greatest displacement</source>
        <translation>Desplazamiento máximo</translation>
    </message>
    <message>
        <source>Greatest von Mises stress</source>
        <translation>Tensión de von Mises máxima</translation>
    </message>
    <message>
        <source>Von Mises stress</source>
        <translation>Tensión de von Mises</translation>
    </message>
    <message>
        <source>Strain energy</source>
        <translation>Energía de deformación</translation>
    </message>
    <message>
        <source>Kinetic energy</source>
        <translation>Energía cinética</translation>
    </message>
    <message>
        <source>Share of the load borne</source>
        <translation>Parte de la carga soportada</translation>
    </message>
    <message>
        <source>Quality that the mesh keeps</source>
        <translation>Calidad que conserva la malla</translation>
    </message>
    <message>
        <source>New meshes</source>
        <translation>Mallas nuevas</translation>
    </message>
    <message>
        <source>Coupling iterations</source>
        <translation>Iteraciones de acoplamiento</translation>
    </message>
    <message>
        <source>Work given by the fluid</source>
        <translation>Trabajo cedido por el fluido</translation>
    </message>
    <message>
        <source>Work taken by the structure</source>
        <translation>Trabajo recibido por la estructura</translation>
    </message>
    <message>
        <source>Difference of those works</source>
        <translation>Diferencia de esos trabajos</translation>
    </message>
    <message>
        <source>Slope of %1 against %2</source>
        <translation>Pendiente de %1 frente a %2</translation>
    </message>
    <message>
        <source>Natural frequency %1</source>
        <translation>Frecuencia propia %1</translation>
    </message>
    <message>
        <source>Stress %1</source>
        <translation>Tensión %1</translation>
    </message>
    <message>
        <source>Displacement along %1</source>
        <translation>Desplazamiento en %1</translation>
    </message>
    <message>
        <source>Angle about %1</source>
        <translation>Ángulo en torno a %1</translation>
    </message>
    <message>
        <source>Species are carried by a conservative scheme along the cells&apos; edges, limited so that they stay within their bounds.</source>
        <translation>Las especies se transportan con un esquema conservativo sobre las aristas de las celdas, limitado para que no salgan de sus cotas.</translation>
    </message>
    <message>
        <source>The solids are of St Venant-Kirchhoff material, which is elastic at large displacements and small strains. Their elements are quadratic, and in plane strain in a plane model.</source>
        <translation>Los sólidos son de material de St Venant-Kirchhoff, elástico con grandes desplazamientos y pequeñas deformaciones. Sus elementos son cuadráticos, y en un modelo plano están en deformación plana.</translation>
    </message>
    <message>
        <source>The loads are applied in steps, each solved by Newton&apos;s method.</source>
        <translation>Las cargas se aplican por pasos, cada uno resuelto por el método de Newton.</translation>
    </message>
    <message>
        <source>Time advances by Newmark&apos;s method.</source>
        <translation>El tiempo avanza por el método de Newmark.</translation>
    </message>
    <message>
        <source>The fluid&apos;s mesh follows the walls, and the flow is solved relative to it (ALE).</source>
        <translation>La malla del fluido sigue a las paredes, y el flujo se resuelve respecto a ella (ALE).</translation>
    </message>
    <message>
        <source>Fluid and structure are coupled weakly: once in each step, from a predicted motion.</source>
        <translation>El fluido y la estructura se acoplan débilmente: una vez por paso, a partir de un movimiento predicho.</translation>
    </message>
    <message>
        <source>Fluid and structure are solved in turn until they agree, with quasi-Newton acceleration (IQN-ILS). The loads pass as nodal reactions.</source>
        <translation>El fluido y la estructura se resuelven por turnos hasta que concuerdan, con aceleración cuasi-Newton (IQN-ILS). Las cargas pasan como reacciones nodales.</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatura</translation>
    </message>
    <message>
        <source>Bulk temperature</source>
        <translation>Temperatura de mezcla</translation>
    </message>
    <message>
        <source>Heat rate, outward</source>
        <translation>Potencia térmica, saliente</translation>
    </message>
    <message>
        <source>Its radiated part</source>
        <translation>Su parte radiada</translation>
    </message>
    <message>
        <source>Heat flux, inward</source>
        <translation>Flujo de calor, entrante</translation>
    </message>
    <message>
        <source>Heat-transfer coefficient</source>
        <translation>Coeficiente de transferencia de calor</translation>
    </message>
    <message>
        <source>Nusselt number</source>
        <translation>Número de Nusselt</translation>
    </message>
    <message>
        <source>Rate that comes in</source>
        <translation>Lo que entra por segundo</translation>
    </message>
    <message>
        <source>Rate that goes out</source>
        <translation>Lo que sale por segundo</translation>
    </message>
    <message>
        <source>Rate that is stored</source>
        <translation>Lo que se acumula por segundo</translation>
    </message>
    <message>
        <source>Relative imbalance</source>
        <translation>Desequilibrio relativo</translation>
    </message>
    <message>
        <source>The temperature of fluid and solids is found as one system, with linear elements and a conservative, limited scheme for convection. Heat rates come from the reactions at the nodes. Under a wall law the heat transfer follows Kader&apos;s profile.</source>
        <translation>La temperatura del fluido y de los sólidos se halla como un solo sistema, con elementos lineales y un esquema conservativo y limitado para la convección. Las potencias térmicas salen de las reacciones en los nodos. Con ley de pared, la transferencia de calor sigue el perfil de Kader.</translation>
    </message>
    <message>
        <source>The walls are grey and diffuse, and the fluid is transparent. View factors come from rays between clusters of facets, and are corrected so that energy is conserved.</source>
        <translation>Las paredes son grises y difusas, y el fluido es transparente. Los factores de visión se obtienen con rayos entre grupos de facetas, y se corrigen para que la energía se conserve.</translation>
    </message>
    <message>
        <source>Buoyancy follows Boussinesq&apos;s model, in which the density varies only in the weight.</source>
        <translation>La flotación sigue el modelo de Boussinesq, en el que la densidad varía solo en el peso.</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densidad</translation>
    </message>
    <message>
        <source>Mach number</source>
        <translation>Número de Mach</translation>
    </message>
    <message>
        <source>Total pressure</source>
        <translation>Presión total</translation>
    </message>
    <message>
        <source>Schlieren</source>
        <translation>Schlieren</translation>
    </message>
    <message>
        <source>Stanton number</source>
        <translation>Número de Stanton</translation>
    </message>
    <message>
        <source>Thrust</source>
        <translation>Empuje</translation>
    </message>
    <message>
        <source>Zonda solves the equations of an ideal gas in conservative variables, by linear finite elements. They are stabilised along the cells&apos; edges by streamline-upwind terms, which are limited to capture shocks. Forces and heat rates are the fluxes and reactions of the discrete equations.</source>
        <translation>Zonda resuelve las ecuaciones de un gas ideal en variables conservativas, con elementos finitos lineales. Se estabilizan a lo largo de las aristas de las celdas con términos a contracorriente, que se limitan para capturar las ondas de choque. Las fuerzas y los flujos de calor son los flujos y las reacciones de las ecuaciones discretas.</translation>
    </message>
    <message>
        <source>The flow is taken to be inviscid.</source>
        <translation>El flujo se considera no viscoso.</translation>
    </message>
    <message>
        <source>The steady state is found by pseudo-transient continuation that turns into Newton&apos;s method. The run has converged when the relative residuals of all equations are under the tolerance.</source>
        <translation>El estado estacionario se busca por continuación pseudotransitoria, que pasa a ser el método de Newton. El cálculo ha convergido cuando los residuos relativos de todas las ecuaciones quedan bajo la tolerancia.</translation>
    </message>
    <message>
        <source>Time advances by the scheme given under Conditions. Wherever a step would lose most of the density or the pressure, it falls back on a scheme that keeps them positive.</source>
        <translation>El tiempo avanza con el esquema indicado en Condiciones. Donde un paso perdería la mayor parte de la densidad o de la presión, se recurre a un esquema que las mantiene positivas.</translation>
    </message>
    <message>
        <source>Level of the surface</source>
        <translation>Nivel de la superficie</translation>
    </message>
    <message>
        <source>Depth of liquid</source>
        <translation>Profundidad de líquido</translation>
    </message>
    <message>
        <source>Liquid share</source>
        <translation>Fracción de líquido</translation>
    </message>
    <message>
        <source>Flow of liquid, outward</source>
        <translation>Caudal de líquido, saliente</translation>
    </message>
    <message>
        <source>Volume of the liquid</source>
        <translation>Volumen del líquido</translation>
    </message>
    <message>
        <source>Volume of the gas</source>
        <translation>Volumen del gas</translation>
    </message>
    <message>
        <source>Thickness of the surface, in cells</source>
        <translation>Espesor de la superficie, en celdas</translation>
    </message>
    <message>
        <source>Volume of the bubbles</source>
        <translation>Volumen de las burbujas</translation>
    </message>
    <message>
        <source>Their share of the liquid</source>
        <translation>Su fracción del líquido</translation>
    </message>
    <message>
        <source>Greatest gas fraction</source>
        <translation>Mayor fracción de gas</translation>
    </message>
    <message>
        <source>Gas fraction</source>
        <translation>Fracción de gas</translation>
    </message>
    <message>
        <source>Bubble diameter</source>
        <translation>Diámetro de burbuja</translation>
    </message>
    <message>
        <source>Dissolved nitrogen</source>
        <translation>Nitrógeno disuelto</translation>
    </message>
    <message>
        <source>Dissolved oxygen</source>
        <translation>Oxígeno disuelto</translation>
    </message>
    <message>
        <source>Total dissolved gas</source>
        <translation>Gas total disuelto</translation>
    </message>
    <message>
        <source>Bubbles&apos; velocity along %1</source>
        <translation>Velocidad de las burbujas según %1</translation>
    </message>
    <message>
        <source>Liquid and gas are one fluid of varying density. The surface between them is a conservative level set, two to three cells thick. Weight and surface tension are balanced against the pressure, which includes its hydrostatic part.</source>
        <translation>Líquido y gas son un solo fluido de densidad variable. La superficie entre ellos es un conjunto de nivel conservativo, de dos a tres celdas de espesor. El peso y la tensión superficial se equilibran con la presión, que incluye su parte hidrostática.</translation>
    </message>
    <message>
        <source>Bubbles drift up through the liquid and lower its density. Their number and their nitrogen and oxygen are conserved, so that their size follows the pressure; they neither merge nor break. Where gas dissolves, it follows Henry&apos;s law at the local pressure.</source>
        <translation>Las burbujas ascienden por el líquido y reducen su densidad. Se conservan su número, su nitrógeno y su oxígeno, de modo que su tamaño sigue a la presión; no se unen ni se rompen. Donde el gas se disuelve, sigue la ley de Henry a la presión local.</translation>
    </message>
    <message>
        <source>The surface takes in air where its turbulence overcomes weight and surface tension, after Hirt&apos;s model.</source>
        <translation>La superficie incorpora aire donde su turbulencia vence al peso y a la tensión superficial, según el modelo de Hirt.</translation>
    </message>
    <message>
        <source>Cross-flow angle</source>
        <translation>Ángulo del flujo transversal</translation>
    </message>
    <message>
        <source>Intermittency</source>
        <translation>Intermitencia</translation>
    </message>
    <message>
        <source>Induced drag</source>
        <translation>Resistencia inducida</translation>
    </message>
    <message>
        <source>Profile drag</source>
        <translation>Resistencia de perfil</translation>
    </message>
    <message>
        <source>Section lift coefficient</source>
        <translation>Coeficiente de sustentación local</translation>
    </message>
    <message>
        <source>Section drag coefficient</source>
        <translation>Coeficiente de resistencia local</translation>
    </message>
    <message>
        <source>Power coefficient</source>
        <translation>Coeficiente de potencia</translation>
    </message>
    <message>
        <source>Thrust coefficient</source>
        <translation>Coeficiente de empuje</translation>
    </message>
    <message>
        <source>Tip-speed ratio</source>
        <translation>Relación de velocidad de punta</translation>
    </message>
    <message>
        <source>Axial induction</source>
        <translation>Inducción axial</translation>
    </message>
    <message>
        <source>The outer flow is a potential flow, from panels of constant source and doublet. Sharp trailing edges shed vortex filaments, which run straight down the stream, or behind a rotor in helices whose pitch follows momentum theory. The induced drag comes from that wake.</source>
        <translation>El flujo exterior es potencial, con paneles de fuente y doblete constantes. Los bordes de fuga agudos desprenden filamentos de vórtice, que siguen rectos la corriente o, tras un rotor, forman hélices cuyo paso da la teoría de cantidad de movimiento. La resistencia inducida sale de esa estela.</translation>
    </message>
    <message>
        <source>The three-dimensional boundary-layer equations are marched over the surface from point to point, with a Chebyshev expansion across the layer. Transition follows the envelope e^N method along the outer stream or a trip; cross-flow instability is left out. With interaction, the layers of bodies that have a wake act back by transpiration. The profile drag is the momentum that the layers have lost.</source>
        <translation>Las ecuaciones de la capa límite tridimensional se integran sobre la superficie de punto en punto, con un desarrollo de Chebyshev a través de la capa. La transición sigue el método e^N de la envolvente según la corriente exterior, o un disparador; se omite la inestabilidad del flujo transversal. Con interacción, las capas de los cuerpos con estela actúan por transpiración. La resistencia de perfil es la cantidad de movimiento que han perdido las capas.</translation>
    </message>
</context>
<context>
    <name>zonda::Text</name>
    <message>
        <source>warning</source>
        <translation>aviso</translation>
    </message>
    <message>
        <source>The value is empty.</source>
        <translation>El valor está vacío.</translation>
    </message>
    <message>
        <source>Give a number or a formula.</source>
        <translation>Escriba un número o una fórmula.</translation>
    </message>
    <message>
        <source>The formula is longer than {0} characters.</source>
        <translation>La fórmula tiene más de {0} caracteres.</translation>
    </message>
    <message>
        <source>Move parts of it to [parameters], or give the values as a table.</source>
        <translation>Lleve partes de ella a [parameters], o dé los valores en una tabla.</translation>
    </message>
    <message>
        <source>The formula &quot;{0}&quot; has a lone &quot;=&quot;.</source>
        <translation>La fórmula &quot;{0}&quot; tiene un &quot;=&quot; suelto.</translation>
    </message>
    <message>
        <source>Compare with ==, &lt;= or &gt;=.</source>
        <translation>Compare con ==, &lt;= o &gt;=.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; holds a comma outside a function.</source>
        <translation>&quot;{0}&quot; tiene una coma fuera de una función.</translation>
    </message>
    <message>
        <source>Write decimals with a point, as in 1.5, and no separator of thousands.</source>
        <translation>Escriba los decimales con punto, como en 1.5, y sin separador de miles.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is both a parameter and a variable of this formula.</source>
        <translation>&quot;{0}&quot; es a la vez un parámetro y una variable de esta fórmula.</translation>
    </message>
    <message>
        <source>Give the parameter another name.</source>
        <translation>Dé otro nombre al parámetro.</translation>
    </message>
    <message>
        <source>The formula &quot;{0}&quot; uses &quot;{1}&quot;, which is not known here.</source>
        <translation>La fórmula &quot;{0}&quot; usa &quot;{1}&quot;, que aquí no se conoce.</translation>
    </message>
    <message>
        <source>The formula &quot;{0}&quot; is incomplete or malformed.</source>
        <translation>La fórmula &quot;{0}&quot; está incompleta o mal escrita.</translation>
    </message>
    <message>
        <source>The formula &quot;{0}&quot; cannot be read at &quot;{1}&quot;.</source>
        <translation>La fórmula &quot;{0}&quot; no se puede leer en &quot;{1}&quot;.</translation>
    </message>
    <message>
        <source>Check its brackets and operators: products need *, powers ^, and conditions &amp;&amp; or ||.</source>
        <translation>Revise los paréntesis y los operadores: los productos llevan *, las potencias ^ y las condiciones &amp;&amp; o ||.</translation>
    </message>
    <message>
        <source>In &quot;{0}&quot;, &quot;{1}&quot; is a parameter or a variable, not a unit.</source>
        <translation>En &quot;{0}&quot;, &quot;{1}&quot; es un parámetro o una variable, no una unidad.</translation>
    </message>
    <message>
        <source>Write * to multiply by it, or give the parameter another name.</source>
        <translation>Escriba * para multiplicar por él, o dé otro nombre al parámetro.</translation>
    </message>
    <message>
        <source>The file &quot;{0}&quot; does not exist.</source>
        <translation>El archivo &quot;{0}&quot; no existe.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is a folder or a device, not a file.</source>
        <translation>&quot;{0}&quot; es una carpeta o un dispositivo, no un archivo.</translation>
    </message>
    <message>
        <source>Give the path of a file.</source>
        <translation>Indique la ruta de un archivo.</translation>
    </message>
    <message>
        <source>The file cannot be written: {0}.</source>
        <translation>No se puede escribir el archivo: {0}.</translation>
    </message>
    <message>
        <source>Choose a folder that you may write to, on a disk with free space.</source>
        <translation>Elija una carpeta en la que pueda escribir, en un disco con espacio libre.</translation>
    </message>
    <message>
        <source>a folder or a device has its name</source>
        <translation>una carpeta o un dispositivo tiene su nombre</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not a number.</source>
        <translation>&quot;{0}&quot; no es un número.</translation>
    </message>
    <message>
        <source>Give a plain number in each cell, with no unit and no separator of thousands, or remove the line.</source>
        <translation>Escriba en cada celda un número solo, sin unidad ni separador de miles, o quite la línea.</translation>
    </message>
    <message>
        <source>In &quot;{0}&quot;, the &quot;{1}&quot; could mark decimals or thousands.</source>
        <translation>En &quot;{0}&quot;, el signo &quot;{1}&quot; podría marcar decimales o miles.</translation>
    </message>
    <message>
        <source>Save the table with commas between columns, decimal points, and no separator of thousands.</source>
        <translation>Guarde la tabla con comas entre columnas, punto decimal y sin separador de miles.</translation>
    </message>
    <message>
        <source>The file holds no rows of numbers.</source>
        <translation>El archivo no contiene filas de números.</translation>
    </message>
    <message>
        <source>Give two or more numbers on each line, separated by commas.</source>
        <translation>Escriba dos o más números en cada línea, separados por comas.</translation>
    </message>
    <message>
        <source>Stopped on request.</source>
        <translation>Detenido a petición del usuario.</translation>
    </message>
    <message>
        <source>pure number</source>
        <translation>número adimensional</translation>
    </message>
    <message>
        <source>any quantity</source>
        <translation>cualquier magnitud</translation>
    </message>
    <message>
        <source>length</source>
        <translation>longitud</translation>
    </message>
    <message>
        <source>area</source>
        <translation>área</translation>
    </message>
    <message>
        <source>time</source>
        <translation>tiempo</translation>
    </message>
    <message>
        <source>velocity</source>
        <translation>velocidad</translation>
    </message>
    <message>
        <source>acceleration</source>
        <translation>aceleración</translation>
    </message>
    <message>
        <source>angle</source>
        <translation>ángulo</translation>
    </message>
    <message>
        <source>angular speed</source>
        <translation>velocidad angular</translation>
    </message>
    <message>
        <source>density</source>
        <translation>densidad</translation>
    </message>
    <message>
        <source>dynamic viscosity</source>
        <translation>viscosidad dinámica</translation>
    </message>
    <message>
        <source>pressure</source>
        <translation>presión</translation>
    </message>
    <message>
        <source>volume flow rate</source>
        <translation>caudal volumétrico</translation>
    </message>
    <message>
        <source>temperature</source>
        <translation>temperatura</translation>
    </message>
    <message>
        <source>This is a pure number, but has the unit &quot;{0}&quot;.</source>
        <translation>Este número es adimensional, pero lleva la unidad &quot;{0}&quot;.</translation>
    </message>
    <message>
        <source>Remove the unit.</source>
        <translation>Quite la unidad.</translation>
    </message>
    <message>
        <source>A parameter cannot have the unit &quot;{0}&quot;.</source>
        <translation>Un parámetro no puede llevar la unidad &quot;{0}&quot;.</translation>
    </message>
    <message>
        <source>Give a bare number, and add the unit where it is used, as in &quot;alpha deg&quot;.</source>
        <translation>Escriba el número solo y añada la unidad donde se use, como en &quot;alpha deg&quot;.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not a known unit.</source>
        <translation>&quot;{0}&quot; no es una unidad conocida.</translation>
    </message>
    <message>
        <source>Check its spelling and its capitals, or give the value in SI.</source>
        <translation>Revise cómo está escrita y sus mayúsculas, o dé el valor en el SI.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not a unit of {1}.</source>
        <translation>&quot;{0}&quot; no es una unidad de {1}.</translation>
    </message>
    <message>
        <source>Use a unit such as {0}.</source>
        <translation>Use una unidad como {0}.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not a section of the NACA four-digit or plain five-digit series.</source>
        <translation>&quot;{0}&quot; no es un perfil NACA de la serie de cuatro dígitos ni de la serie simple de cinco.</translation>
    </message>
    <message>
        <source>Give only its digits, as in &quot;0012&quot; or &quot;23012&quot;, or give its coordinates in a file.</source>
        <translation>Escriba solo sus dígitos, como en &quot;0012&quot; o &quot;23012&quot;, o dé sus coordenadas en un archivo.</translation>
    </message>
    <message>
        <source>This row should have {0} numbers, but has {1}.</source>
        <translation>Esta fila debería tener {0} números, pero tiene {1}.</translation>
    </message>
    <message>
        <source>Give x and y of one point on each line.</source>
        <translation>Escriba en cada línea la x y la y de un punto.</translation>
    </message>
    <message>
        <source>These points do not run round an airfoil. The file may be cut off.</source>
        <translation>Estos puntos no recorren un perfil alar. Puede que el archivo esté truncado.</translation>
    </message>
    <message>
        <source>Give 5 to 5000 points, from the trailing edge round the nose and back, or each side from the nose.</source>
        <translation>Dé de 5 a 5000 puntos, desde el borde de fuga hasta el de ataque y de vuelta, o cada lado desde el borde de ataque.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not a key.</source>
        <translation>&quot;{0}&quot; no es una clave.</translation>
    </message>
    <message>
        <source>Write a dotted key, such as mesh.size.</source>
        <translation>Escriba una clave con puntos, como mesh.size.</translation>
    </message>
    <message>
        <source>There is no such table to rename.</source>
        <translation>No existe la tabla que se quiere renombrar.</translation>
    </message>
    <message>
        <source>The name &quot;{0}&quot; is taken.</source>
        <translation>El nombre &quot;{0}&quot; ya está en uso.</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>Elija otro nombre.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; sets nothing.</source>
        <translation>&quot;{0}&quot; no asigna nada.</translation>
    </message>
    <message>
        <source>Write KEY=VALUE, as in mesh.scale=0.5.</source>
        <translation>Escriba CLAVE=VALOR, como en mesh.scale=0.5.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; cannot be a name.</source>
        <translation>&quot;{0}&quot; no puede ser un nombre.</translation>
    </message>
    <message>
        <source>Use up to 64 letters, digits, &quot;_&quot; and &quot;-&quot;, and do not begin with &quot;-&quot;.</source>
        <translation>Use hasta 64 letras, dígitos, &quot;_&quot; y &quot;-&quot;, y no empiece por &quot;-&quot;.</translation>
    </message>
    <message>
        <source>Air</source>
        <translation>Aire</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Agua</translation>
    </message>
    <message>
        <source>Seawater</source>
        <translation>Agua de mar</translation>
    </message>
    <message>
        <source>Ethanol</source>
        <translation>Etanol</translation>
    </message>
    <message>
        <source>Glycerol</source>
        <translation>Glicerina</translation>
    </message>
    <message>
        <source>Olive oil</source>
        <translation>Aceite de oliva</translation>
    </message>
    <message>
        <source>Mercury</source>
        <translation>Mercurio</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; cannot name a parameter.</source>
        <translation>&quot;{0}&quot; no puede ser el nombre de un parámetro.</translation>
    </message>
    <message>
        <source>Use English letters, digits and &quot;_&quot;, beginning with a letter. The names x, y, z, t, pi and those of functions are taken.</source>
        <translation>Use letras del alfabeto inglés, dígitos y &quot;_&quot;, empezando por una letra. Los nombres x, y, z, t, pi y los de las funciones están reservados.</translation>
    </message>
    <message>
        <source>The parameter is defined by itself, through {0}.</source>
        <translation>El parámetro se define a partir de sí mismo, a través de {0}.</translation>
    </message>
    <message>
        <source>Give one of them a number.</source>
        <translation>Dé un número a uno de ellos.</translation>
    </message>
    <message>
        <source>{0} is not a finite number.</source>
        <translation>{0} no es un número finito.</translation>
    </message>
    <message>
        <source>The case has no fluid.</source>
        <translation>El caso no tiene fluido.</translation>
    </message>
    <message>
        <source>Add [fluid] with a material such as &quot;water&quot;, or with a density and a viscosity.</source>
        <translation>Añada [fluid] con un material como &quot;water&quot;, o con una densidad y una viscosidad.</translation>
    </message>
    <message>
        <source>The run is steady, so this value is taken at t = 0.</source>
        <translation>El cálculo es estacionario, así que este valor se toma en t = 0.</translation>
    </message>
    <message>
        <source>Give time.end for a transient run, or make the value constant.</source>
        <translation>Indique time.end para un cálculo transitorio, o haga constante el valor.</translation>
    </message>
    <message>
        <source>The case has nothing to solve.</source>
        <translation>El caso no tiene nada que resolver.</translation>
    </message>
    <message>
        <source>Gravity has no effect on single-phase flow, whose pressure is given without its hydrostatic part.</source>
        <translation>La gravedad no influye en un flujo monofásico, cuya presión se da sin su parte hidrostática.</translation>
    </message>
    <message>
        <source>Remove it, or use flow.acceleration to drive the flow.</source>
        <translation>Quítela, o use flow.acceleration para impulsar el flujo.</translation>
    </message>
    <message>
        <source>The axis has no direction.</source>
        <translation>El eje no tiene dirección.</translation>
    </message>
    <message>
        <source>Give it a component that is not zero.</source>
        <translation>Dele una componente distinta de cero.</translation>
    </message>
    <message>
        <source>In an axisymmetric case a wall can only turn about x.</source>
        <translation>En un caso axisimétrico, una pared solo puede girar alrededor de x.</translation>
    </message>
    <message>
        <source>In plane 2D a wall can only turn about z.</source>
        <translation>En 2D plano, una pared solo puede girar alrededor de z.</translation>
    </message>
    <message>
        <source>Remove the axis.</source>
        <translation>Quite el eje.</translation>
    </message>
    <message>
        <source>Remove the origin.</source>
        <translation>Quite el origen.</translation>
    </message>
    <message>
        <source>A periodic boundary needs two different names, one for each side.</source>
        <translation>Un contorno periódico necesita dos nombres distintos, uno para cada lado.</translation>
    </message>
    <message>
        <source>Write it as in on = [&quot;channel.xmin&quot;, &quot;channel.xmax&quot;], with a boundary for each pair.</source>
        <translation>Escríbalo como en on = [&quot;channel.xmin&quot;, &quot;channel.xmax&quot;], con un contorno para cada par.</translation>
    </message>
    <message>
        <source>The run would take {0:.3g} steps, and the limit is {1:.0g}.</source>
        <translation>El cálculo llevaría {0:.3g} pasos, y el límite es {1:.0g}.</translation>
    </message>
    <message>
        <source>Check the units of time.step and time.end.</source>
        <translation>Revise las unidades de time.step y time.end.</translation>
    </message>
    <message>
        <source>The step is longer than the whole run.</source>
        <translation>El paso es más largo que todo el cálculo.</translation>
    </message>
    <message>
        <source>This key has no effect without {0}.</source>
        <translation>Esta clave no tiene efecto sin {0}.</translation>
    </message>
    <message>
        <source>Remove it, or add {0}.</source>
        <translation>Quítela o añada {0}.</translation>
    </message>
    <message>
        <source>from and to are the same point.</source>
        <translation>from y to son el mismo punto.</translation>
    </message>
    <message>
        <source>Move one of them.</source>
        <translation>Mueva uno de ellos.</translation>
    </message>
    <message>
        <source>No formula uses this parameter.</source>
        <translation>Ninguna fórmula usa este parámetro.</translation>
    </message>
    <message>
        <source>Use it, or remove it.</source>
        <translation>Úselo o quítelo.</translation>
    </message>
    <message>
        <source>max is not greater than min along {0}.</source>
        <translation>max no es mayor que min según {0}.</translation>
    </message>
    <message>
        <source>Give min the least coordinates, and max the greatest.</source>
        <translation>Dé a min las coordenadas menores y a max las mayores.</translation>
    </message>
    <message>
        <source>Edges {0} and {1} of the outline cross or overlap.</source>
        <translation>Los lados {0} y {1} del contorno se cruzan o se superponen.</translation>
    </message>
    <message>
        <source>List the points in order round the outline, each once.</source>
        <translation>Enumere los puntos en orden alrededor del contorno, cada uno una sola vez.</translation>
    </message>
    <message>
        <source>A shape of type &quot;{0}&quot; does not fit this {1}D case.</source>
        <translation>Una forma de tipo &quot;{0}&quot; no encaja en este caso {1}D.</translation>
    </message>
    <message>
        <source>The first shape has nothing to be cut from.</source>
        <translation>La primera forma no tiene de qué restarse.</translation>
    </message>
    <message>
        <source>Put the shape that the fluid fills before it.</source>
        <translation>Ponga antes la forma que ocupa el fluido.</translation>
    </message>
    <message>
        <source>The case has no geometry.</source>
        <translation>El caso no tiene geometría.</translation>
    </message>
    <message>
        <source>A shape is named &quot;{0}&quot; too.</source>
        <translation>Hay una forma que también se llama &quot;{0}&quot;.</translation>
    </message>
    <message>
        <source>Divisions need a geometry of one rectangle or one box.</source>
        <translation>Las divisiones requieren una geometría de un solo rectángulo o una sola caja.</translation>
    </message>
    <message>
        <source>Give mesh.size in their place.</source>
        <translation>Indique mesh.size en su lugar.</translation>
    </message>
    <message>
        <source>A refinement has no effect together with mesh.divisions.</source>
        <translation>Un refinamiento no tiene efecto junto con mesh.divisions.</translation>
    </message>
    <message>
        <source>Use mesh.grading, or give mesh.size in place of the divisions.</source>
        <translation>Use mesh.grading, o indique mesh.size en lugar de las divisiones.</translation>
    </message>
    <message>
        <source>This size is larger than mesh.size, so it has no effect.</source>
        <translation>Este tamaño es mayor que mesh.size, así que no tiene efecto.</translation>
    </message>
    <message>
        <source>Make it smaller, or remove the refinement.</source>
        <translation>Redúzcalo o quite el refinamiento.</translation>
    </message>
    <message>
        <source>The case is in the format of a later release of Zonda.</source>
        <translation>El caso tiene el formato de una versión posterior de Zonda.</translation>
    </message>
    <message>
        <source>Open it with that release. This one reads format = 1.</source>
        <translation>Ábralo con esa versión. Esta lee format = 1.</translation>
    </message>
    <message>
        <source>The file is not in UTF-8, and was read as Windows-1252.</source>
        <translation>El archivo no está en UTF-8 y se leyó como Windows-1252.</translation>
    </message>
    <message>
        <source>If its letters look wrong, save it as UTF-8.</source>
        <translation>Si sus letras se ven mal, guárdelo en UTF-8.</translation>
    </message>
    <message>
        <source>A 3D geometry cannot be axisymmetric.</source>
        <translation>Una geometría 3D no puede ser axisimétrica.</translation>
    </message>
    <message>
        <source>Draw its section with 2D shapes, or remove this key.</source>
        <translation>Dibuje su sección con formas 2D o quite esta clave.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Metros</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Milímetros</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>Centímetros</translation>
    </message>
    <message>
        <source>Micrometres</source>
        <translation>Micrómetros</translation>
    </message>
    <message>
        <source>Kilometres</source>
        <translation>Kilómetros</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Pulgadas</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Pies</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Caso</translation>
    </message>
    <message>
        <source>The keys at the top of the file, before any table.</source>
        <translation>Las claves del principio del archivo, antes de cualquier tabla.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>The version of the case format, which is 1.</source>
        <translation>La versión del formato del caso, que es 1.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>A title for the case and its results.</source>
        <translation>Un título para el caso y sus resultados.</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parámetros</translation>
    </message>
    <message>
        <source>Numbers that every formula of the case may use by name.</source>
        <translation>Números que cualquier fórmula del caso puede usar por su nombre.</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>A number, or a formula in other parameters. One with a unit is converted to SI.</source>
        <translation>Un número, o una fórmula de otros parámetros. Si lleva unidad, se convierte al SI.</translation>
    </message>
    <message>
        <source>Geometry</source>
        <translation>Geometría</translation>
    </message>
    <message>
        <source>Axisymmetric</source>
        <translation>Axisimétrico</translation>
    </message>
    <message>
        <source>The 2D shapes are the section of a body of revolution: x is the axis and y the radius.</source>
        <translation>Las formas 2D son la sección de un cuerpo de revolución: x es el eje e y es el radio.</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rectángulo</translation>
    </message>
    <message>
        <source>Its edges are NAME.xmin, NAME.xmax, NAME.ymin and NAME.ymax.</source>
        <translation>Sus lados son NOMBRE.xmin, NOMBRE.xmax, NOMBRE.ymin y NOMBRE.ymax.</translation>
    </message>
    <message>
        <source>Disk</source>
        <translation>Círculo</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation>Elipse</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>Polígono</translation>
    </message>
    <message>
        <source>Its edges are NAME.1, NAME.2, ...; edge 1 joins points 1 and 2.</source>
        <translation>Sus lados son NOMBRE.1, NOMBRE.2, ...; el lado 1 une los puntos 1 y 2.</translation>
    </message>
    <message>
        <source>Airfoil</source>
        <translation>Perfil alar</translation>
    </message>
    <message>
        <source>Its leading edge lies at the origin.</source>
        <translation>Su borde de ataque está en el origen.</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Caja</translation>
    </message>
    <message>
        <source>Its faces are NAME.xmin, NAME.xmax, ... NAME.zmax.</source>
        <translation>Sus caras son NOMBRE.xmin, NOMBRE.xmax, ... NOMBRE.zmax.</translation>
    </message>
    <message>
        <source>Sphere</source>
        <translation>Esfera</translation>
    </message>
    <message>
        <source>Cylinder</source>
        <translation>Cilindro</translation>
    </message>
    <message>
        <source>Its faces are NAME.side, NAME.start and NAME.end.</source>
        <translation>Sus caras son NOMBRE.side, NOMBRE.start y NOMBRE.end.</translation>
    </message>
    <message>
        <source>Shapes</source>
        <translation>Formas</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Stands for all the faces that come from this shape.</source>
        <translation>Designa todas las caras que provienen de esta forma.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>The kind of shape.</source>
        <translation>La clase de forma.</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Operación</translation>
    </message>
    <message>
        <source>What the shape does to those before it.</source>
        <translation>Lo que la forma hace con las anteriores.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Unites it with them.</source>
        <translation>La une con ellas.</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Restar</translation>
    </message>
    <message>
        <source>Removes it from them.</source>
        <translation>La resta de ellas.</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Región</translation>
    </message>
    <message>
        <source>Makes it a region of its own, overlap included.</source>
        <translation>La convierte en una región propia, incluida la parte superpuesta.</translation>
    </message>
    <message>
        <source>Lower corner</source>
        <translation>Esquina inferior</translation>
    </message>
    <message>
        <source>The corner with the least coordinates.</source>
        <translation>La esquina con las coordenadas menores.</translation>
    </message>
    <message>
        <source>Upper corner</source>
        <translation>Esquina superior</translation>
    </message>
    <message>
        <source>The corner with the greatest coordinates.</source>
        <translation>La esquina con las coordenadas mayores.</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centro</translation>
    </message>
    <message>
        <source>The centre of the shape.</source>
        <translation>El centro de la forma.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>The centre of the face NAME.start.</source>
        <translation>El centro de la cara NOMBRE.start.</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>The centre of the face NAME.end.</source>
        <translation>El centro de la cara NOMBRE.end.</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>Half the diameter.</source>
        <translation>La mitad del diámetro.</translation>
    </message>
    <message>
        <source>Radii</source>
        <translation>Semiejes</translation>
    </message>
    <message>
        <source>The half-axes along x and y.</source>
        <translation>Los semiejes según x e y.</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Vértices</translation>
    </message>
    <message>
        <source>Three or more corners, in order round the outline.</source>
        <translation>Tres o más vértices, en orden alrededor del contorno.</translation>
    </message>
    <message>
        <source>NACA number</source>
        <translation>Número NACA</translation>
    </message>
    <message>
        <source>Four or five digits, such as &quot;2412&quot; or &quot;23012&quot;.</source>
        <translation>Cuatro o cinco dígitos, como &quot;2412&quot; o &quot;23012&quot;.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Chord</source>
        <translation>Cuerda</translation>
    </message>
    <message>
        <source>From the leading edge to the trailing edge.</source>
        <translation>Del borde de ataque al borde de fuga.</translation>
    </message>
    <message>
        <source>Angle of attack</source>
        <translation>Ángulo de ataque</translation>
    </message>
    <message>
        <source>Sharp trailing edge</source>
        <translation>Borde de fuga afilado</translation>
    </message>
    <message>
        <source>Brings the two sides together at the trailing edge.</source>
        <translation>Junta los dos lados en el borde de fuga.</translation>
    </message>
    <message>
        <source>Face groups</source>
        <translation>Grupos de caras</translation>
    </message>
    <message>
        <source>A name for some faces of the boundary (edges in 2D).</source>
        <translation>Un nombre para algunas caras del contorno (aristas en 2D).</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Condición</translation>
    </message>
    <message>
        <source>Takes the faces on which this condition in x, y and z (in metres) holds everywhere.</source>
        <translation>Toma las caras en las que esta condición en x, y, z (en metros) se cumple en todos sus puntos.</translation>
    </message>
    <message>
        <source>Picked faces</source>
        <translation>Caras elegidas</translation>
    </message>
    <message>
        <source>Faces picked in the window, each stored as its centroid and its area (length in 2D).</source>
        <translation>Caras elegidas en la ventana; de cada una se guardan el centroide y el área (la longitud en 2D).</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>Malla</translation>
    </message>
    <message>
        <source>Triangles or tetrahedra of a given size, or a graded grid in one rectangle or box.</source>
        <translation>Triángulos o tetraedros de un tamaño dado, o una malla estructurada y graduada en un rectángulo o una caja.</translation>
    </message>
    <message>
        <source>Cell size</source>
        <translation>Tamaño de celda</translation>
    </message>
    <message>
        <source>The target length of an edge. When absent, it follows the model&apos;s size and curvature.</source>
        <translation>La longitud buscada para las aristas. Si falta, depende del tamaño y la curvatura del modelo.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Escala</translation>
    </message>
    <message>
        <source>Divisions</source>
        <translation>Divisiones</translation>
    </message>
    <message>
        <source>Cells along each axis, when the geometry is one rectangle or box.</source>
        <translation>Celdas según cada eje, cuando la geometría es un solo rectángulo o una sola caja.</translation>
    </message>
    <message>
        <source>Grading</source>
        <translation>Graduación</translation>
    </message>
    <message>
        <source>The middle cell over the end cell, along each axis.</source>
        <translation>La celda central dividida por la del extremo, según cada eje.</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>The cells of the grid: triangles or tetrahedra (simplex), or quadrilaterals or hexahedra (tensor).</source>
        <translation>Las celdas de la malla estructurada: triángulos o tetraedros (simplex), o cuadriláteros o hexaedros (tensor).</translation>
    </message>
    <message>
        <source>Triangles or tetrahedra</source>
        <translation>Triángulos o tetraedros</translation>
    </message>
    <message>
        <source>Quadrilaterals or hexahedra</source>
        <translation>Cuadriláteros o hexaedros</translation>
    </message>
    <message>
        <source>Refinements</source>
        <translation>Refinamientos</translation>
    </message>
    <message>
        <source>Smaller cells on faces, at a point or in a box.</source>
        <translation>Celdas más pequeñas en unas caras, en un punto o en una caja.</translation>
    </message>
    <message>
        <source>The target length of an edge there.</source>
        <translation>La longitud buscada para las aristas en ese lugar.</translation>
    </message>
    <message>
        <source>Growth</source>
        <translation>Crecimiento</translation>
    </message>
    <message>
        <source>The size gained per unit of distance.</source>
        <translation>Lo que aumenta el tamaño por unidad de distancia.</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>Caras</translation>
    </message>
    <message>
        <source>The faces to refine.</source>
        <translation>Las caras que se refinan.</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>The point to refine.</source>
        <translation>El punto que se refina.</translation>
    </message>
    <message>
        <source>The lower corner of the box to refine.</source>
        <translation>La esquina inferior de la caja que se refina.</translation>
    </message>
    <message>
        <source>The upper corner of the box to refine.</source>
        <translation>La esquina superior de la caja que se refina.</translation>
    </message>
    <message>
        <source>Fluid</source>
        <translation>Fluido</translation>
    </message>
    <message>
        <source>A fluid of the library, or its properties. A property that is given overrides the library&apos;s.</source>
        <translation>Un fluido de la biblioteca, o sus propiedades. Una propiedad indicada reemplaza a la de la biblioteca.</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>A fluid at 20 °C and one atmosphere.</source>
        <translation>Un fluido a 20 °C y una atmósfera.</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densidad</translation>
    </message>
    <message>
        <source>Mass per volume.</source>
        <translation>Masa por unidad de volumen.</translation>
    </message>
    <message>
        <source>Viscosity</source>
        <translation>Viscosidad</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Flujo</translation>
    </message>
    <message>
        <source>Switches the flow on. The table may be empty.</source>
        <translation>Activa el flujo. La tabla puede estar vacía.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>The equations of the flow.</source>
        <translation>Las ecuaciones del flujo.</translation>
    </message>
    <message>
        <source>Incompressible</source>
        <translation>Incompresible</translation>
    </message>
    <message>
        <source>Turbulence</source>
        <translation>Turbulencia</translation>
    </message>
    <message>
        <source>The model of turbulence.</source>
        <translation>El modelo de turbulencia.</translation>
    </message>
    <message>
        <source>Laminar</source>
        <translation>Laminar</translation>
    </message>
    <message>
        <source>Body force</source>
        <translation>Fuerza másica</translation>
    </message>
    <message>
        <source>A force per mass that drives the fluid.</source>
        <translation>Una fuerza por unidad de masa que impulsa el fluido.</translation>
    </message>
    <message>
        <source>Gravity</source>
        <translation>Gravedad</translation>
    </message>
    <message>
        <source>Dirichlet</source>
        <translation>Dirichlet</translation>
    </message>
    <message>
        <source>Neumann</source>
        <translation>Neumann</translation>
    </message>
    <message>
        <source>mixed</source>
        <translation>mixta</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Pared</translation>
    </message>
    <message>
        <source>The fluid sticks to it. It may slide or turn.</source>
        <translation>El fluido se adhiere a ella. Puede desplazarse o girar.</translation>
    </message>
    <message>
        <source>Inlet</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>Fluid enters at a velocity, a flow rate or a total pressure.</source>
        <translation>El fluido entra con una velocidad, un caudal o una presión total.</translation>
    </message>
    <message>
        <source>Outlet</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>An opening at a given pressure. It lets fluid in as well.</source>
        <translation>Una abertura a una presión dada. También deja entrar fluido.</translation>
    </message>
    <message>
        <source>Traction</source>
        <translation>Tracción</translation>
    </message>
    <message>
        <source>An opening with a given force per area.</source>
        <translation>Una abertura con una fuerza dada por unidad de área.</translation>
    </message>
    <message>
        <source>Slip or symmetry</source>
        <translation>Deslizamiento o simetría</translation>
    </message>
    <message>
        <source>No flow through it, and a given traction along it.</source>
        <translation>Sin flujo a través de ella, y con una tracción tangencial dada.</translation>
    </message>
    <message>
        <source>Far field</source>
        <translation>Campo lejano</translation>
    </message>
    <message>
        <source>The undisturbed stream far from a body.</source>
        <translation>La corriente no perturbada, lejos de un cuerpo.</translation>
    </message>
    <message>
        <source>Periodic</source>
        <translation>Periódica</translation>
    </message>
    <message>
        <source>What leaves through one face enters through its translated copy.</source>
        <translation>Lo que sale por una cara entra por su copia trasladada.</translation>
    </message>
    <message>
        <source>Boundaries</source>
        <translation>Contornos</translation>
    </message>
    <message>
        <source>A condition on some faces. A face without one is a wall at rest.</source>
        <translation>Una condición sobre algunas caras. Una cara sin condición es una pared en reposo.</translation>
    </message>
    <message>
        <source>The names of its faces; exactly two for a periodic boundary.</source>
        <translation>Los nombres de sus caras; exactamente dos para un contorno periódico.</translation>
    </message>
    <message>
        <source>The kind of condition.</source>
        <translation>La clase de condición.</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>The velocity of the fluid on these faces.</source>
        <translation>La velocidad del fluido en estas caras.</translation>
    </message>
    <message>
        <source>Rotation speed</source>
        <translation>Velocidad de giro</translation>
    </message>
    <message>
        <source>Anticlockwise, seen from the tip of the axis.</source>
        <translation>En sentido antihorario, visto desde la punta del eje.</translation>
    </message>
    <message>
        <source>Rotation origin</source>
        <translation>Origen del giro</translation>
    </message>
    <message>
        <source>A point of the axis.</source>
        <translation>Un punto del eje.</translation>
    </message>
    <message>
        <source>Rotation axis</source>
        <translation>Eje de giro</translation>
    </message>
    <message>
        <source>Its direction, of any length. It is z in plane 2D, and x in an axisymmetric case, where the wall drives swirl. In 3D it is z unless given.</source>
        <translation>Su dirección, de cualquier longitud. Es z en 2D plano, y x en un caso axisimétrico, donde la pared hace girar el fluido. En 3D es z si no se indica.</translation>
    </message>
    <message>
        <source>Flow rate</source>
        <translation>Caudal</translation>
    </message>
    <message>
        <source>The volume that enters per time; per metre of depth in plane 2D.</source>
        <translation>El volumen que entra por unidad de tiempo; por metro de profundidad en 2D plano.</translation>
    </message>
    <message>
        <source>Total pressure</source>
        <translation>Presión total</translation>
    </message>
    <message>
        <source>The static pressure plus the dynamic pressure of the entering fluid.</source>
        <translation>La presión estática más la presión dinámica del fluido que entra.</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Presión</translation>
    </message>
    <message>
        <source>The force per area on the fluid. A slip boundary takes its tangential part.</source>
        <translation>La fuerza por unidad de área sobre el fluido. Un contorno deslizante toma su parte tangencial.</translation>
    </message>
    <message>
        <source>Initial state</source>
        <translation>Estado inicial</translation>
    </message>
    <message>
        <source>What is absent comes from the far field, or else from rest.</source>
        <translation>Lo que falta se toma del campo lejano o, si no lo hay, del reposo.</translation>
    </message>
    <message>
        <source>The velocity at the start.</source>
        <translation>La velocidad al inicio.</translation>
    </message>
    <message>
        <source>The pressure at the start.</source>
        <translation>La presión al inicio.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>A run is transient if it has an end, and steady otherwise.</source>
        <translation>Un cálculo es transitorio si tiene tiempo final; si no, es estacionario.</translation>
    </message>
    <message>
        <source>End time</source>
        <translation>Tiempo final</translation>
    </message>
    <message>
        <source>The time to simulate. Leave it out for a steady run.</source>
        <translation>El tiempo que se simula. Omítalo para un cálculo estacionario.</translation>
    </message>
    <message>
        <source>Time step</source>
        <translation>Paso de tiempo</translation>
    </message>
    <message>
        <source>A fixed step.</source>
        <translation>Un paso fijo.</translation>
    </message>
    <message>
        <source>Courant number</source>
        <translation>Número de Courant</translation>
    </message>
    <message>
        <source>Sets each step from the flow, unless a fixed step is given.</source>
        <translation>Fija cada paso a partir del flujo, salvo que se indique un paso fijo.</translation>
    </message>
    <message>
        <source>Scheme</source>
        <translation>Esquema</translation>
    </message>
    <message>
        <source>How the equations advance in time.</source>
        <translation>Cómo avanzan las ecuaciones en el tiempo.</translation>
    </message>
    <message>
        <source>BDF2</source>
        <translation>BDF2</translation>
    </message>
    <message>
        <source>Implicit, of second order.</source>
        <translation>Implícito, de segundo orden.</translation>
    </message>
    <message>
        <source>Backward Euler</source>
        <translation>Euler implícito</translation>
    </message>
    <message>
        <source>Implicit, of first order.</source>
        <translation>Implícito, de primer orden.</translation>
    </message>
    <message>
        <source>Crank-Nicolson</source>
        <translation>Crank-Nicolson</translation>
    </message>
    <message>
        <source>Implicit, of second order, with little damping.</source>
        <translation>Implícito, de segundo orden, con poca disipación.</translation>
    </message>
    <message>
        <source>Runge-Kutta 4</source>
        <translation>Runge-Kutta 4</translation>
    </message>
    <message>
        <source>Explicit, for small steps.</source>
        <translation>Explícito, para pasos pequeños.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>A steady run has converged when all its residuals are below this. For 3D panels it is 1e-4 unless given.</source>
        <translation>Un cálculo estacionario converge cuando todos sus residuos quedan por debajo de este valor. Con paneles 3D es 1e-4 si no se indica.</translation>
    </message>
    <message>
        <source>Most iterations</source>
        <translation>Máximo de iteraciones</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Guardado</translation>
    </message>
    <message>
        <source>The last state is always written.</source>
        <translation>El último estado se escribe siempre.</translation>
    </message>
    <message>
        <source>Save every</source>
        <translation>Guardar cada</translation>
    </message>
    <message>
        <source>The simulated time between saved fields of a transient run.</source>
        <translation>El tiempo simulado entre dos campos guardados de un cálculo transitorio.</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Fuerza</translation>
    </message>
    <message>
        <source>The force and moment of the fluid on faces, and their coefficients.</source>
        <translation>La fuerza y el momento del fluido sobre unas caras, y sus coeficientes.</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>Sonda</translation>
    </message>
    <message>
        <source>Each field at a point.</source>
        <translation>Cada campo en un punto.</translation>
    </message>
    <message>
        <source>Wall point</source>
        <translation>Punto de pared</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>The profile and the extremes of each field along a line.</source>
        <translation>El perfil y los extremos de cada campo a lo largo de una línea.</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Superficie</translation>
    </message>
    <message>
        <source>Integral</source>
        <translation>Integral</translation>
    </message>
    <message>
        <source>The integral and the mean of a formula over the domain, a region or faces.</source>
        <translation>La integral y la media de una fórmula sobre el dominio, una región o unas caras.</translation>
    </message>
    <message>
        <source>Monitors</source>
        <translation>Monitores</translation>
    </message>
    <message>
        <source>Values that are recorded at each step, under the monitor&apos;s name.</source>
        <translation>Valores que se registran en cada paso, con el nombre del monitor.</translation>
    </message>
    <message>
        <source>What is measured.</source>
        <translation>Lo que se mide.</translation>
    </message>
    <message>
        <source>The faces to measure on.</source>
        <translation>Las caras en las que se mide.</translation>
    </message>
    <message>
        <source>Reference speed</source>
        <translation>Velocidad de referencia</translation>
    </message>
    <message>
        <source>Reference area</source>
        <translation>Área de referencia</translation>
    </message>
    <message>
        <source>For the coefficients; per metre of depth in plane 2D.</source>
        <translation>Para los coeficientes; por metro de profundidad en 2D plano.</translation>
    </message>
    <message>
        <source>Reference density</source>
        <translation>Densidad de referencia</translation>
    </message>
    <message>
        <source>Reference length</source>
        <translation>Longitud de referencia</translation>
    </message>
    <message>
        <source>Moment origin</source>
        <translation>Centro de momentos</translation>
    </message>
    <message>
        <source>The point about which moments are taken.</source>
        <translation>El punto respecto del cual se toman los momentos.</translation>
    </message>
    <message>
        <source>Where to measure.</source>
        <translation>Dónde se mide.</translation>
    </message>
    <message>
        <source>Where the line begins.</source>
        <translation>Dónde empieza la línea.</translation>
    </message>
    <message>
        <source>Where the line ends.</source>
        <translation>Dónde termina la línea.</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Fórmula</translation>
    </message>
    <message>
        <source>The shape to integrate over; the whole domain unless given.</source>
        <translation>La forma sobre la que se integra; todo el dominio si no se indica.</translation>
    </message>
    <message>
        <source>There is no such table.</source>
        <translation>No existe esa tabla.</translation>
    </message>
    <message>
        <source>There is no such key.</source>
        <translation>No existe esa clave.</translation>
    </message>
    <message>
        <source>{0} is not the kind of value that this key takes.</source>
        <translation>{0} no es la clase de valor que admite esta clave.</translation>
    </message>
    <message>
        <source>Move it to the top of the file, before any table.</source>
        <translation>Muévala al principio del archivo, antes de cualquier tabla.</translation>
    </message>
    <message>
        <source>It is a key of {0}. Move it there, or use one of: {1}.</source>
        <translation>Es una clave de {0}. Muévala allí o use una de estas: {1}.</translation>
    </message>
    <message>
        <source>This is not laid out as a table of its kind.</source>
        <translation>Esto no está escrito como una tabla de su clase.</translation>
    </message>
    <message>
        <source>Put its keys under the header {0}.</source>
        <translation>Ponga sus claves bajo el encabezado {0}.</translation>
    </message>
    <message>
        <source>This key is missing.</source>
        <translation>Falta esta clave.</translation>
    </message>
    <message>
        <source>Add {0} = ... ({1})</source>
        <translation>Añada {0} = ... ({1})</translation>
    </message>
    <message>
        <source>This key has no effect when {0} is &quot;{1}&quot;.</source>
        <translation>Esta clave no tiene efecto cuando {0} es &quot;{1}&quot;.</translation>
    </message>
    <message>
        <source>Remove it, or set {0} to one of: {1}.</source>
        <translation>Quítela o dé a {0} uno de estos valores: {1}.</translation>
    </message>
    <message>
        <source>This key has no effect together with {0}.</source>
        <translation>Esta clave no tiene efecto junto con {0}.</translation>
    </message>
    <message>
        <source>Remove one of the two.</source>
        <translation>Quite una de las dos.</translation>
    </message>
    <message>
        <source>These keys exclude each other: {0}.</source>
        <translation>Estas claves se excluyen entre sí: {0}.</translation>
    </message>
    <message>
        <source>Keep one of them.</source>
        <translation>Conserve solo una.</translation>
    </message>
    <message>
        <source>A key is missing.</source>
        <translation>Falta una clave.</translation>
    </message>
    <message>
        <source>Add one of: {0}.</source>
        <translation>Añada una de estas: {0}.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; has no part &quot;{1}&quot;.</source>
        <translation>&quot;{0}&quot; no tiene ninguna parte &quot;{1}&quot;.</translation>
    </message>
    <message>
        <source>Check the key. The entries of a list count from 1, as in shape.1.radius.</source>
        <translation>Revise la clave. Los elementos de una lista se cuentan desde 1, como en shape.1.radius.</translation>
    </message>
    <message>
        <source>This is a table, not a value.</source>
        <translation>Esto es una tabla, no un valor.</translation>
    </message>
    <message>
        <source>Give one of its keys, as in shape.1.radius.</source>
        <translation>Indique una de sus claves, como en shape.1.radius.</translation>
    </message>
    <message>
        <source>The headings give units, but do not match the columns.</source>
        <translation>Los encabezados indican unidades, pero no coinciden con las columnas.</translation>
    </message>
    <message>
        <source>Give each column one heading, separated as the numbers are.</source>
        <translation>Dé a cada columna un encabezado, separado igual que los números.</translation>
    </message>
    <message>
        <source>By its heading, the time is not in the first column.</source>
        <translation>Según su encabezado, el tiempo no está en la primera columna.</translation>
    </message>
    <message>
        <source>Give the time, and then one column for each component of the value.</source>
        <translation>Escriba el tiempo y luego una columna por cada componente del valor.</translation>
    </message>
    <message>
        <source>The time {0} does not come after that of the row before.</source>
        <translation>El tiempo {0} no es posterior al de la fila anterior.</translation>
    </message>
    <message>
        <source>Put the time in the first column, and sort the rows by it, with no time twice.</source>
        <translation>Ponga el tiempo en la primera columna y ordene las filas por él, sin repetir ninguno.</translation>
    </message>
    <message>
        <source>Give each key and each [table] once. Lists such as [[shape]] take double brackets.</source>
        <translation>Escriba cada clave y cada [tabla] una sola vez. Las listas como [[shape]] llevan corchetes dobles.</translation>
    </message>
    <message>
        <source>The file may be cut off. Close every bracket and quote.</source>
        <translation>Puede que el archivo esté truncado. Cierre todos los corchetes y comillas.</translation>
    </message>
    <message>
        <source>Use straight quotes (&quot;), not typographic ones.</source>
        <translation>Use comillas rectas (&quot;), no tipográficas.</translation>
    </message>
    <message>
        <source>Type its spaces and minus signs again: some are typographic ones.</source>
        <translation>Vuelva a escribir sus espacios y signos menos: algunos son tipográficos.</translation>
    </message>
    <message>
        <source>Write paths with / in place of a backslash.</source>
        <translation>Escriba las rutas con / en lugar de la barra invertida.</translation>
    </message>
    <message>
        <source>Write decimals with a point, as in 1.5, and lists in brackets, as in [1, 0].</source>
        <translation>Escriba los decimales con punto, como en 1.5, y las listas entre corchetes, como en [1, 0].</translation>
    </message>
    <message>
        <source>Write key = value. Words, formulas and values with a unit go in quotes, as in size = &quot;20 mm&quot;, and numbers have a digit on each side of the point, as in 0.5.</source>
        <translation>Escriba clave = valor. Las palabras, las fórmulas y los valores con unidad van entre comillas, como en size = &quot;20 mm&quot;, y los números llevan un dígito a cada lado del punto, como en 0.5.</translation>
    </message>
    <message>
        <source>This line is not valid TOML ({0}).</source>
        <translation>Esta línea no es TOML válido ({0}).</translation>
    </message>
    <message>
        <source>Write true or false, without quotes.</source>
        <translation>Escriba true o false, sin comillas.</translation>
    </message>
    <message>
        <source>Pick the faces again in the window, or name them by a condition.</source>
        <translation>Vuelva a elegir las caras en la ventana, o defínalas con una condición.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not one of the choices.</source>
        <translation>&quot;{0}&quot; no es una de las opciones.</translation>
    </message>
    <message>
        <source>The list names no face.</source>
        <translation>La lista no nombra ninguna cara.</translation>
    </message>
    <message>
        <source>Name or pick at least one face.</source>
        <translation>Nombre o elija al menos una cara.</translation>
    </message>
    <message>
        <source>Give a list of names in quotes, as in [&quot;channel.xmin&quot;].</source>
        <translation>Escriba una lista de nombres entre comillas, como en [&quot;channel.xmin&quot;].</translation>
    </message>
    <message>
        <source>This value cannot vary in time. Give a number or a formula.</source>
        <translation>Este valor no puede variar en el tiempo. Escriba un número o una fórmula.</translation>
    </message>
    <message>
        <source>Give a value over time as { table = &quot;file.csv&quot; }.</source>
        <translation>Indique un valor variable en el tiempo como { table = &quot;archivo.csv&quot; }.</translation>
    </message>
    <message>
        <source>Look for a division by zero, or a root or logarithm of a negative number.</source>
        <translation>Busque una división por cero, o una raíz o un logaritmo de un número negativo.</translation>
    </message>
    <message>
        <source>{0} is out of range.</source>
        <translation>{0} está fuera de rango.</translation>
    </message>
    <message>
        <source>Give a value that is {0}.</source>
        <translation>Indique un valor que sea {0}.</translation>
    </message>
    <message>
        <source>Give a whole number, up to a thousand million.</source>
        <translation>Escriba un número entero, de hasta mil millones.</translation>
    </message>
    <message>
        <source>Give one number, or a formula in quotes.</source>
        <translation>Escriba un solo número, o una fórmula entre comillas.</translation>
    </message>
    <message>
        <source>This value cannot vary in space.</source>
        <translation>Este valor no puede variar en el espacio.</translation>
    </message>
    <message>
        <source>Remove x, y and z from its formula.</source>
        <translation>Quite x, y, z de su fórmula.</translation>
    </message>
    <message>
        <source>This value cannot vary in time.</source>
        <translation>Este valor no puede variar en el tiempo.</translation>
    </message>
    <message>
        <source>Remove t from its formula.</source>
        <translation>Quite t de su fórmula.</translation>
    </message>
    <message>
        <source>The formula has no finite value at x = {0:.6g}, y = {1:.6g}, z = {2:.6g}, t = {3:.6g}.</source>
        <translation>La fórmula no tiene un valor finito en x = {0:.6g}, y = {1:.6g}, z = {2:.6g}, t = {3:.6g}.</translation>
    </message>
    <message>
        <source>{0} is not a list of {1} values, one for each axis of this {1}D case.</source>
        <translation>{0} no es una lista de {1} valores, uno por cada eje de este caso {1}D.</translation>
    </message>
    <message>
        <source>Write it as in {0}, with decimal points. Each value takes its own unit.</source>
        <translation>Escríbala como en {0}, con punto decimal. Cada valor lleva su propia unidad.</translation>
    </message>
    <message>
        <source>This is not a list of 3 to 10000 points.</source>
        <translation>Esto no es una lista de 3 a 10000 puntos.</translation>
    </message>
    <message>
        <source>Write it as in [[0, 0], [1, 0], [0, 1]].</source>
        <translation>Escríbala como en [[0, 0], [1, 0], [0, 1]].</translation>
    </message>
    <message>
        <source>The file &quot;{0}&quot; is cut off or damaged.</source>
        <translation>El archivo &quot;{0}&quot; está truncado o dañado.</translation>
    </message>
    <message>
        <source>Copy it again, or export it again from the CAD program.</source>
        <translation>Cópielo de nuevo o vuelva a exportarlo desde el programa de CAD.</translation>
    </message>
    <message>
        <source>The file &quot;{0}&quot; does not state its unit of length.</source>
        <translation>El archivo &quot;{0}&quot; no indica su unidad de longitud.</translation>
    </message>
    <message>
        <source>Give it beside the file, as in unit = &quot;mm&quot;.</source>
        <translation>Indíquela junto al archivo, como en unit = &quot;mm&quot;.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is empty, or is not a STEP, IGES or BREP file.</source>
        <translation>&quot;{0}&quot; está vacío o no es un archivo STEP, IGES ni BREP.</translation>
    </message>
    <message>
        <source>Export the solid that the fluid fills as STEP.</source>
        <translation>Exporte como STEP el sólido que ocupa el fluido.</translation>
    </message>
    <message>
        <source>Close or delete those surfaces in the CAD program, and export the solids again.</source>
        <translation>Cierre o elimine esas superficies en el programa de CAD y vuelva a exportar los sólidos.</translation>
    </message>
    <message>
        <source>The file states its own unit, {0}, so unit = &quot;{1}&quot; has no effect.</source>
        <translation>El archivo indica su propia unidad, {0}, así que unit = &quot;{1}&quot; no tiene efecto.</translation>
    </message>
    <message>
        <source>Remove the key.</source>
        <translation>Quite la clave.</translation>
    </message>
    <message>
        <source>The cuts leave nothing of the geometry.</source>
        <translation>Las restas no dejan nada de la geometría.</translation>
    </message>
    <message>
        <source>Check the sizes, the units and the order of the shapes.</source>
        <translation>Revise los tamaños, las unidades y el orden de las formas.</translation>
    </message>
    <message>
        <source>The shape &quot;{0}&quot; is too small, too thin or too large beside the whole geometry.</source>
        <translation>La forma &quot;{0}&quot; es demasiado pequeña, delgada o grande frente a la geometría completa.</translation>
    </message>
    <message>
        <source>Check its units. Lengths within one model may differ by a factor of a million.</source>
        <translation>Revise sus unidades. Las longitudes de un modelo pueden diferir hasta en un factor de un millón.</translation>
    </message>
    <message>
        <source>The shapes could not be combined.</source>
        <translation>No se pudieron combinar las formas.</translation>
    </message>
    <message>
        <source>Let shapes overlap clearly instead of grazing each other, and repair imported solids in the CAD program.</source>
        <translation>Haga que las formas se superpongan claramente en vez de rozarse, y repare los sólidos importados en el programa de CAD.</translation>
    </message>
    <message>
        <source>The shape &quot;{0}&quot; cuts nothing: it lies outside those before it.</source>
        <translation>La forma &quot;{0}&quot; no resta nada: queda fuera de las anteriores.</translation>
    </message>
    <message>
        <source>Check its position and its units.</source>
        <translation>Revise su posición y sus unidades.</translation>
    </message>
    <message>
        <source>No face satisfies &quot;{0}&quot; everywhere.</source>
        <translation>Ninguna cara cumple &quot;{0}&quot; en todos sus puntos.</translation>
    </message>
    <message>
        <source>Widen the condition, so that it takes in a whole face. It is in metres, and the geometry runs from {0} to {1}.</source>
        <translation>Amplíe la condición para que abarque una cara entera. Está en metros, y la geometría va de {0} a {1}.</translation>
    </message>
    <message>
        <source>The group has no faces.</source>
        <translation>El grupo no tiene caras.</translation>
    </message>
    <message>
        <source>Pick some faces, or remove the group.</source>
        <translation>Elija algunas caras o quite el grupo.</translation>
    </message>
    <message>
        <source>The face that was picked at {0} is no longer in the geometry.</source>
        <translation>La cara que se eligió en {0} ya no está en la geometría.</translation>
    </message>
    <message>
        <source>Pick the faces of this group again.</source>
        <translation>Vuelva a elegir las caras de este grupo.</translation>
    </message>
    <message>
        <source>&quot;{1}&quot; is not a translated copy of &quot;{0}&quot;.</source>
        <translation>&quot;{1}&quot; no es una copia trasladada de &quot;{0}&quot;.</translation>
    </message>
    <message>
        <source>A periodic boundary needs two parallel sides of the same shape, split into the same faces.</source>
        <translation>Un contorno periódico necesita dos lados paralelos de igual forma, divididos en las mismas caras.</translation>
    </message>
    <message>
        <source>An axisymmetric case can be periodic only along x.</source>
        <translation>Un caso axisimétrico solo puede ser periódico según x.</translation>
    </message>
    <message>
        <source>Name two sides that lie at the same radius.</source>
        <translation>Nombre dos lados que estén al mismo radio.</translation>
    </message>
    <message>
        <source>The geometry reaches y = {0:.6g} m, but in an axisymmetric case y is the radius.</source>
        <translation>La geometría llega a y = {0:.6g} m, pero en un caso axisimétrico y es el radio.</translation>
    </message>
    <message>
        <source>Draw only the half above the x axis.</source>
        <translation>Dibuje solo la mitad que queda por encima del eje x.</translation>
    </message>
    <message>
        <source>No face of the boundary is named &quot;{0}&quot;.</source>
        <translation>Ninguna cara del contorno se llama &quot;{0}&quot;.</translation>
    </message>
    <message>
        <source>The stored mesh is cut off or damaged.</source>
        <translation>La malla guardada está truncada o dañada.</translation>
    </message>
    <message>
        <source>Mesh the case again.</source>
        <translation>Vuelva a mallar el caso.</translation>
    </message>
    <message>
        <source>The mesh was stored by a later release of Zonda.</source>
        <translation>La malla se guardó con una versión posterior de Zonda.</translation>
    </message>
    <message>
        <source>Use that release, or mesh the case again.</source>
        <translation>Use esa versión o vuelva a mallar el caso.</translation>
    </message>
    <message>
        <source>This asks for about {0:.2g} cells and {1:.3g} GB of memory; this computer can hold about {2:.2g} cells.</source>
        <translation>Esto requiere unas {0:.2g} celdas y {1:.3g} GB de memoria; en este equipo caben unas {2:.2g} celdas.</translation>
    </message>
    <message>
        <source>Use larger cells, and check the units: a bare number is in metres.</source>
        <translation>Use celdas más grandes y revise las unidades: un número sin unidad está en metros.</translation>
    </message>
    <message>
        <source>Gmsh could not mesh the geometry: {0}</source>
        <translation>Gmsh no pudo mallar la geometría: {0}</translation>
    </message>
    <message>
        <source>Use smaller cells near narrow gaps and tight curves, or repair the geometry in the CAD program.</source>
        <translation>Use celdas más pequeñas cerca de huecos estrechos y curvas cerradas, o repare la geometría en el programa de CAD.</translation>
    </message>
    <message>
        <source>The meshes of &quot;{0}&quot; and &quot;{1}&quot; cannot be made to match.</source>
        <translation>No se puede hacer coincidir las mallas de &quot;{0}&quot; y &quot;{1}&quot;.</translation>
    </message>
    <message>
        <source>Meshing the edges</source>
        <translation>Mallando las aristas</translation>
    </message>
    <message>
        <source>Meshing the faces</source>
        <translation>Mallando las caras</translation>
    </message>
    <message>
        <source>Meshing the volume</source>
        <translation>Mallando el volumen</translation>
    </message>
    <message>
        <source>a part of it was left without cells</source>
        <translation>una parte quedó sin celdas</translation>
    </message>
    <message>
        <source>some cells are flat, overlap or miss the boundary</source>
        <translation>algunas celdas son planas, se superponen o no siguen el contorno</translation>
    </message>
    <message>
        <source>The volume of the mesh differs from that of the geometry by {0:.0f}%.</source>
        <translation>El volumen de la malla difiere del de la geometría en un {0:.0f} %.</translation>
    </message>
    <message>
        <source>Use smaller cells on its curved faces.</source>
        <translation>Use celdas más pequeñas en sus caras curvas.</translation>
    </message>
    <message>
        <source>Zonda starts this program itself. To mesh a case, run: zonda-cli mesh CASE</source>
        <translation>Zonda inicia este programa por sí mismo. Para mallar un caso, ejecute: zonda-cli mesh CASO</translation>
    </message>
    <message>
        <source>The mesher cannot be started: {0}.</source>
        <translation>No se puede iniciar el mallador: {0}.</translation>
    </message>
    <message>
        <source>Build or install Zonda again, and keep zonda-mesher beside its other programs.</source>
        <translation>Compile o instale Zonda de nuevo, y mantenga zonda-mesher junto a sus otros programas.</translation>
    </message>
    <message>
        <source>No region is named &quot;{0}&quot;.</source>
        <translation>Ninguna región se llama &quot;{0}&quot;.</translation>
    </message>
    <message>
        <source>Making the grid</source>
        <translation>Generando la malla estructurada</translation>
    </message>
    <message>
        <source>All faces of &quot;{0}&quot; already have a condition, such as &quot;{1}&quot;.</source>
        <translation>Todas las caras de &quot;{0}&quot; ya tienen una condición, como &quot;{1}&quot;.</translation>
    </message>
    <message>
        <source>Give each face one condition.</source>
        <translation>Dé a cada cara una sola condición.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; shares faces with &quot;{1}&quot;, which keeps them.</source>
        <translation>&quot;{0}&quot; comparte caras con &quot;{1}&quot;, que se queda con ellas.</translation>
    </message>
    <message>
        <source>Fluid enters with no way out: {0:.3g} m³/s more comes in than leaves at t = {1:g} s.</source>
        <translation>El fluido entra sin tener salida: entran {0:.3g} m³/s más de los que salen en t = {1:g} s.</translation>
    </message>
    <message>
        <source>Fluid leaves with no way in: {0:.3g} m³/s more goes out than enters at t = {1:g} s.</source>
        <translation>El fluido sale sin tener entrada: salen {0:.3g} m³/s más de los que entran en t = {1:g} s.</translation>
    </message>
    <message>
        <source>Make a face an outlet, or give velocities that balance.</source>
        <translation>Convierta una cara en salida, o indique velocidades que se compensen.</translation>
    </message>
    <message>
        <source>The checkpoint&apos;s flow does not fit this case.</source>
        <translation>El flujo del punto de control no corresponde a este caso.</translation>
    </message>
    <message>
        <source>Run the case from the start.</source>
        <translation>Calcule el caso desde el principio.</translation>
    </message>
    <message>
        <source>The explicit scheme needs a step under about {0:.2g} s here. Shorten the step, give a Courant number instead, or choose bdf2.</source>
        <translation>Aquí el esquema explícito necesita un paso menor que unos {0:.2g} s. Acorte el paso, indique en su lugar un número de Courant o elija bdf2.</translation>
    </message>
    <message>
        <source>Shorten the step or refine the mesh, and check the boundary conditions.</source>
        <translation>Acorte el paso o refine la malla, y revise las condiciones de contorno.</translation>
    </message>
    <message>
        <source>The solution diverged in the step from t = {0:g} s, at a Courant number of {1:.3g}.</source>
        <translation>La solución divergió en el paso que parte de t = {0:g} s, con un número de Courant de {1:.3g}.</translation>
    </message>
    <message>
        <source>The pressure equation could not be solved.</source>
        <translation>No se pudo resolver la ecuación de la presión.</translation>
    </message>
    <message>
        <source>Look for very flat or tiny cells, and mesh that place again.</source>
        <translation>Busque celdas muy planas o diminutas y vuelva a mallar esa zona.</translation>
    </message>
    <message>
        <source>The inlet has no mesh node of its own to carry the flow rate.</source>
        <translation>La entrada no tiene ningún nodo propio que lleve el caudal.</translation>
    </message>
    <message>
        <source>Refine the mesh on it.</source>
        <translation>Refine la malla en ella.</translation>
    </message>
    <message>
        <source>There is no checkpoint to resume from.</source>
        <translation>No hay ningún punto de control desde el que reanudar.</translation>
    </message>
    <message>
        <source>Give the folder of the earlier run with --out, or start without --resume.</source>
        <translation>Indique con --out la carpeta del cálculo anterior, o empiece sin --resume.</translation>
    </message>
    <message>
        <source>The checkpoint has format {0}, from a later release of Zonda.</source>
        <translation>El punto de control tiene el formato {0}, de una versión posterior de Zonda.</translation>
    </message>
    <message>
        <source>Resume with that release, or start again without --resume.</source>
        <translation>Reanude con esa versión o empiece de nuevo sin --resume.</translation>
    </message>
    <message>
        <source>The Courant number asks for a step of {0:.3g} s, which would never reach the end time.</source>
        <translation>El número de Courant pide un paso de {0:.3g} s, con el que nunca se llegaría al tiempo final.</translation>
    </message>
    <message>
        <source>If the velocity has grown without bound, lower time.courant or refine the mesh; otherwise check time.end.</source>
        <translation>Si la velocidad ha crecido sin límite, reduzca time.courant o refine la malla; si no, revise time.end.</translation>
    </message>
    <message>
        <source>The checkpoint is at {0} s, past the end time of {1} s.</source>
        <translation>El punto de control está en {0} s, después del tiempo final de {1} s.</translation>
    </message>
    <message>
        <source>Set a later time.end, or start again without --resume.</source>
        <translation>Indique un time.end posterior o empiece de nuevo sin --resume.</translation>
    </message>
    <message>
        <source>This monitor needs the field &quot;{0}&quot;, which no physics of the case gives.</source>
        <translation>Este monitor necesita el campo &quot;{0}&quot;, que ninguna física del caso proporciona.</translation>
    </message>
    <message>
        <source>Remove the monitor, or switch on the physics that it measures.</source>
        <translation>Quite el monitor o active la física que mide.</translation>
    </message>
    <message>
        <source>The probe at {0} m lies outside the domain; the nearest point of the domain is {1} m.</source>
        <translation>La sonda en {0} m queda fuera del dominio; el punto más cercano del dominio es {1} m.</translation>
    </message>
    <message>
        <source>Move it into the domain, and check the unit of its coordinates.</source>
        <translation>Muévala dentro del dominio y revise la unidad de sus coordenadas.</translation>
    </message>
    <message>
        <source>No part of this line lies in the domain.</source>
        <translation>Ninguna parte de esta línea está dentro del dominio.</translation>
    </message>
    <message>
        <source>Move its ends, and check the unit of their coordinates.</source>
        <translation>Mueva sus extremos y revise la unidad de sus coordenadas.</translation>
    </message>
    <message>
        <source>These faces lie on the axis, so they have no area to average over.</source>
        <translation>Estas caras están sobre el eje, así que no tienen área en la que promediar.</translation>
    </message>
    <message>
        <source>Use a monitor of type &quot;line&quot; along the axis.</source>
        <translation>Use un monitor de tipo &quot;line&quot; a lo largo del eje.</translation>
    </message>
    <message>
        <source>This line&apos;s profile would replace {0}.</source>
        <translation>El perfil de esta línea reemplazaría a {0}.</translation>
    </message>
    <message>
        <source>Give the monitor another name.</source>
        <translation>Dé otro nombre al monitor.</translation>
    </message>
    <message>
        <source>The run would save its fields {0:.6g} times, and the limit is {1}.</source>
        <translation>El cálculo guardaría sus campos {0:.6g} veces, y el límite es {1}.</translation>
    </message>
    <message>
        <source>Raise output.every, and check its unit.</source>
        <translation>Aumente output.every y revise su unidad.</translation>
    </message>
    <message>
        <source>The value {0} is not a finite number.</source>
        <translation>El valor {0} no es un número finito.</translation>
    </message>
    <message>
        <source>Look for a division by zero, or the root or logarithm of a negative number.</source>
        <translation>Busque una división por cero, o la raíz o el logaritmo de un número negativo.</translation>
    </message>
    <message>
        <source>The run would replace this file, which Zonda did not write.</source>
        <translation>El cálculo reemplazaría este archivo, que Zonda no escribió.</translation>
    </message>
    <message>
        <source>Move the file away, or choose another folder for the results.</source>
        <translation>Mueva el archivo a otro lugar o elija otra carpeta para los resultados.</translation>
    </message>
    <message>
        <source>Another run is writing to this folder.</source>
        <translation>Otro cálculo está escribiendo en esta carpeta.</translation>
    </message>
    <message>
        <source>Wait for it to end, or choose another folder.</source>
        <translation>Espere a que termine o elija otra carpeta.</translation>
    </message>
    <message>
        <source>The geometry or the mesh settings have changed since this checkpoint was written.</source>
        <translation>La geometría o los ajustes de la malla cambiaron desde que se escribió este punto de control.</translation>
    </message>
    <message>
        <source>Put them back as they are in case.toml beside it, or start again without --resume.</source>
        <translation>Déjelos como están en el case.toml que lo acompaña, o empiece de nuevo sin --resume.</translation>
    </message>
    <message>
        <source>The checkpoint lacks a part that this case needs.</source>
        <translation>Al punto de control le falta una parte que este caso necesita.</translation>
    </message>
    <message>
        <source>Put the physics back as it was, or start again without --resume.</source>
        <translation>Deje la física como estaba o empiece de nuevo sin --resume.</translation>
    </message>
    <message>
        <source>The mesh has {0} cells and {1} nodes.</source>
        <translation>La malla tiene {0} celdas y {1} nodos.</translation>
    </message>
    <message>
        <source>Preparing the solver</source>
        <translation>Preparando el cálculo</translation>
    </message>
    <message>
        <source>Resuming after step {0}.</source>
        <translation>Se reanuda después del paso {0}.</translation>
    </message>
    <message>
        <source>Resuming after step {0}, with the changes made to the case.</source>
        <translation>Se reanuda después del paso {0}, con los cambios hechos en el caso.</translation>
    </message>
    <message>
        <source>Solving. Threads: {0}.</source>
        <translation>Calculando. Hilos: {0}.</translation>
    </message>
    <message>
        <source>The largest residual is {0:.3g}, above the tolerance of {1:.3g}, so the values are not final.</source>
        <translation>El mayor residuo es {0:.3g}, por encima de la tolerancia de {1:.3g}, así que los valores no son definitivos.</translation>
    </message>
    <message>
        <source>Raise time.max_iterations and resume the run.</source>
        <translation>Aumente time.max_iterations y reanude el cálculo.</translation>
    </message>
    <message>
        <source>The residuals have stopped falling, so the flow may have no steady state. Make the run transient with time.end, or refine the mesh.</source>
        <translation>Los residuos dejaron de bajar, así que puede que el flujo no tenga estado estacionario. Haga transitorio el cálculo con time.end o refine la malla.</translation>
    </message>
    <message>
        <source>The checkpoint is of a transient run, but the case is now steady.</source>
        <translation>El punto de control es de un cálculo transitorio, pero ahora el caso es estacionario.</translation>
    </message>
    <message>
        <source>The checkpoint is of a steady run, but the case is now transient.</source>
        <translation>El punto de control es de un cálculo estacionario, pero ahora el caso es transitorio.</translation>
    </message>
    <message>
        <source>Put the time settings back, or start again without --resume.</source>
        <translation>Deje los ajustes de tiempo como estaban o empiece de nuevo sin --resume.</translation>
    </message>
    <message>
        <source>Converged at iteration {0}.</source>
        <translation>Convergió en la iteración {0}.</translation>
    </message>
    <message>
        <source>Finished at step {0}, time {1:.6g} s.</source>
        <translation>Terminó en el paso {0}, tiempo {1:.6g} s.</translation>
    </message>
    <message>
        <source>Meshed with {0} cells and {1} nodes.</source>
        <translation>Mallado con {0} celdas y {1} nodos.</translation>
    </message>
    <message>
        <source>The run did not converge by iteration {0}.</source>
        <translation>El cálculo no convergió al llegar a la iteración {0}.</translation>
    </message>
    <message>
        <source>The run diverged. Its last good state, that of step {0}, is saved.</source>
        <translation>El cálculo divergió. Se guardó su último estado válido, el del paso {0}.</translation>
    </message>
    <message>
        <source>Stopped at step {0}, with a checkpoint to resume from.</source>
        <translation>Detenido en el paso {0}, con un punto de control desde el que reanudar.</translation>
    </message>
    <message>
        <source>The case has no wall for this monitor.</source>
        <translation>El caso no tiene ninguna pared para este monitor.</translation>
    </message>
    <message>
        <source>Use a monitor of type &quot;probe&quot;, or make one of the faces a wall.</source>
        <translation>Use un monitor de tipo &quot;probe&quot; o convierta una de las caras en pared.</translation>
    </message>
    <message>
        <source>See zonda-cli --help.</source>
        <translation>Consulte zonda-cli --help.</translation>
    </message>
    <message>
        <source>--threads cannot be &quot;{0}&quot;.</source>
        <translation>--threads no puede ser &quot;{0}&quot;.</translation>
    </message>
    <message>
        <source>Give a whole number from 1 to {0}.</source>
        <translation>Indique un número entero de 1 a {0}.</translation>
    </message>
    <message>
        <source>No command was given.</source>
        <translation>No se indicó ningún comando.</translation>
    </message>
    <message>
        <source>There is no command &quot;{0}&quot;.</source>
        <translation>No existe el comando &quot;{0}&quot;.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is one argument too many.</source>
        <translation>Sobra el argumento &quot;{0}&quot;.</translation>
    </message>
    <message>
        <source>Give one case, and put quotes round any argument that has spaces.</source>
        <translation>Indique un solo caso y ponga entre comillas los argumentos que tengan espacios.</translation>
    </message>
    <message>
        <source>The command {0} has no option {1}.</source>
        <translation>El comando {0} no tiene la opción {1}.</translation>
    </message>
    <message>
        <source>Zonda solves fluid flow by finite elements. This is its command line.</source>
        <translation>Zonda calcula flujos por elementos finitos. Esta es su línea de comandos.</translation>
    </message>
    <message>
        <source>Print this help</source>
        <translation>Mostrar esta ayuda</translation>
    </message>
    <message>
        <source>Print the version</source>
        <translation>Mostrar la versión</translation>
    </message>
    <message>
        <source>Exit codes: 0 done; 2 bad input; 3 diverged or not converged; 4 meshing failed;
5 could not write; 130 stopped by a signal.</source>
        <translation>Códigos de salida: 0 hecho; 2 datos incorrectos; 3 divergió o no convergió; 4 falló el mallado;
5 no se pudo escribir; 130 detenido por una señal.</translation>
    </message>
    <message>
        <source>The case file</source>
        <translation>El archivo del caso</translation>
    </message>
    <message>
        <source>Change a setting of the case; may be repeated</source>
        <translation>Cambiar un ajuste del caso; se puede repetir</translation>
    </message>
    <message>
        <source>The results&apos; folder; by default CASENAME-results</source>
        <translation>La carpeta de los resultados; si no se indica, NOMBREDELCASO-results</translation>
    </message>
    <message>
        <source>List every problem of a case</source>
        <translation>Enumerar todos los problemas de un caso</translation>
    </message>
    <message>
        <source>Mesh a case, and write mesh.vtu and summary.json</source>
        <translation>Mallar un caso y escribir mesh.vtu y summary.json</translation>
    </message>
    <message>
        <source>Check, mesh and solve a case</source>
        <translation>Comprobar, mallar y resolver un caso</translation>
    </message>
    <message>
        <source>How many threads solve; by default one for each processor</source>
        <translation>Cuántos hilos calculan; si no se indica, uno por procesador</translation>
    </message>
    <message>
        <source>Go on from the checkpoint in the results&apos; folder</source>
        <translation>Seguir desde el punto de control de la carpeta de resultados</translation>
    </message>
    <message>
        <source>The arguments cannot be read: {0}.</source>
        <translation>No se pueden leer los argumentos: {0}.</translation>
    </message>
    <message>
        <source>No case file was given.</source>
        <translation>No se indicó ningún archivo de caso.</translation>
    </message>
    <message>
        <source>Name one, as in: zonda-cli {0} case.toml</source>
        <translation>Indique uno, como en: zonda-cli {0} caso.toml</translation>
    </message>
    <message>
        <source>--out is empty.</source>
        <translation>--out está vacío.</translation>
    </message>
    <message>
        <source>Name a folder, or leave the option out.</source>
        <translation>Indique una carpeta u omita la opción.</translation>
    </message>
    <message>
        <source>{0} is ready to run.</source>
        <translation>{0} está listo para calcular.</translation>
    </message>
    <message>
        <source>To go on, give the same command with --resume.</source>
        <translation>Para seguir, repita el mismo comando con --resume.</translation>
    </message>
    <message>
        <source>The results are in {0}</source>
        <translation>Los resultados están en {0}</translation>
    </message>
    <message>
        <source>There is not enough memory for this case. Coarsen the mesh with mesh.scale.</source>
        <translation>No hay memoria suficiente para este caso. Haga la malla más gruesa con mesh.scale.</translation>
    </message>
    <message>
        <source>Zonda failed through a fault of its own: {0}</source>
        <translation>Zonda falló por un error propio: {0}</translation>
    </message>
    <message>
        <source>{0}, {1} left</source>
        <translation>{0}, faltan {1}</translation>
    </message>
    <message>
        <source>There is no display to open the window on. Start Zonda from a desktop, or use zonda-cli.</source>
        <translation>No hay ninguna pantalla en la que abrir la ventana. Inicie Zonda desde un escritorio o use zonda-cli.</translation>
    </message>
    <message>
        <source>This file of the results is damaged, or another program has changed it.</source>
        <translation>Este archivo de los resultados está dañado, u otro programa lo modificó.</translation>
    </message>
    <message>
        <source>This file of the results is missing.</source>
        <translation>Falta este archivo de los resultados.</translation>
    </message>
    <message>
        <source>Put back a good copy of it, or run the case again.</source>
        <translation>Restaure una copia en buen estado o vuelva a calcular el caso.</translation>
    </message>
    <message>
        <source>These results are from a later release of Zonda.</source>
        <translation>Estos resultados son de una versión posterior de Zonda.</translation>
    </message>
    <message>
        <source>Open them with that release, or run the case again.</source>
        <translation>Ábralos con esa versión o vuelva a calcular el caso.</translation>
    </message>
    <message>
        <source>This folder holds no results of a run.</source>
        <translation>Esta carpeta no contiene resultados de un cálculo.</translation>
    </message>
    <message>
        <source>Choose the folder that a run wrote, which is named after its case.</source>
        <translation>Elija la carpeta que escribió un cálculo, que lleva el nombre de su caso.</translation>
    </message>
    <message>
        <source>This run has not ended, and has saved no fields.</source>
        <translation>Este cálculo no ha terminado y no ha guardado ningún campo.</translation>
    </message>
    <message>
        <source>Wait for it to end, or resume it from its checkpoint.</source>
        <translation>Espere a que termine o reanúdelo desde su punto de control.</translation>
    </message>
    <message>
        <source>This file, or the last .vtu file that it lists, is missing or incomplete.</source>
        <translation>Este archivo, o el último archivo .vtu que enumera, falta o está incompleto.</translation>
    </message>
    <message>
        <source>Undo that change to go on, or stop and run the case from the start.</source>
        <translation>Deshaga ese cambio para seguir, o detenga el cálculo y repítalo desde el inicio.</translation>
    </message>
    <message>
        <source>The change needs another mesh, and a run keeps the one that it began with.</source>
        <translation>El cambio requiere otra malla, y un cálculo conserva aquella con la que empezó.</translation>
    </message>
    <message>
        <source>The run has already left its initial state.</source>
        <translation>El cálculo ya dejó atrás su estado inicial.</translation>
    </message>
    <message>
        <source>The monitors cannot change while a run goes on.</source>
        <translation>Los monitores no pueden cambiar durante un cálculo.</translation>
    </message>
    <message>
        <source>Undo that change to go on, or stop the run and resume it from its checkpoint.</source>
        <translation>Deshaga ese cambio para seguir, o detenga el cálculo y reanúdelo desde su punto de control.</translation>
    </message>
    <message>
        <source>A run cannot change between steady and transient.</source>
        <translation>Un cálculo no puede pasar de estacionario a transitorio, ni al revés.</translation>
    </message>
    <message>
        <source>The run is at {0:.6g} s, past this end time.</source>
        <translation>El cálculo va por {0:.6g} s, más allá de este tiempo final.</translation>
    </message>
    <message>
        <source>Set a later end time, or stop the run.</source>
        <translation>Indique un tiempo final posterior, o detenga el cálculo.</translation>
    </message>
    <message>
        <source>After step {0}, {1} was set to {2}.</source>
        <translation>Después del paso {0}, {1} se fijó en {2}.</translation>
    </message>
    <message>
        <source>After step {0}, {1} was removed; it had been {2}.</source>
        <translation>Después del paso {0}, se quitó {1}; valía {2}.</translation>
    </message>
    <message>
        <source>After step {0}, {1} was changed from {2} to {3}.</source>
        <translation>Después del paso {0}, {1} se cambió de {2} a {3}.</translation>
    </message>
    <message>
        <source>The run passes all of its checks.</source>
        <translation>El cálculo supera todos sus controles.</translation>
    </message>
    <message>
        <source>Use these results with care. See: {0}.</source>
        <translation>Use estos resultados con cuidado. Vea: {0}.</translation>
    </message>
    <message>
        <source>Do not rely on these results. See: {0}.</source>
        <translation>No confíe en estos resultados. Vea: {0}.</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Residuos</translation>
    </message>
    <message>
        <source>The largest residual is {0:.2g} and the tolerance is {1:.2g}, so the equations are not solved.</source>
        <translation>El mayor residuo es {0:.2g} y la tolerancia es {1:.2g}, así que las ecuaciones no están resueltas.</translation>
    </message>
    <message>
        <source>Do not use these values. Resume with more iterations; if the residuals no longer fall, refine the mesh or make the run transient.</source>
        <translation>No use estos valores. Reanude con más iteraciones; si los residuos ya no bajan, refine la malla o haga el cálculo transitorio.</translation>
    </message>
    <message>
        <source>The largest residual is {0:.2g}, which passes only because the tolerance of {1:.2g} is loose.</source>
        <translation>El mayor residuo es {0:.2g}, que solo pasa porque la tolerancia de {1:.2g} es holgada.</translation>
    </message>
    <message>
        <source>Lower time.tolerance and resume the run.</source>
        <translation>Reduzca time.tolerance y reanude el cálculo.</translation>
    </message>
    <message>
        <source>The largest residual is {0:.2g}, under the tolerance of {1:.2g}.</source>
        <translation>El mayor residuo es {0:.2g}, menor que la tolerancia de {1:.2g}.</translation>
    </message>
    <message>
        <source>Simulated time</source>
        <translation>Tiempo simulado</translation>
    </message>
    <message>
        <source>The run reached its end time of {0:.6g} s.</source>
        <translation>El cálculo llegó a su tiempo final de {0:.6g} s.</translation>
    </message>
    <message>
        <source>The run diverged at {0:.6g} s of {1:.6g} s.</source>
        <translation>El cálculo divergió a los {0:.6g} s de {1:.6g} s.</translation>
    </message>
    <message>
        <source>Do not use these values. Run again with a shorter step or a finer mesh.</source>
        <translation>No use estos valores. Vuelva a calcular con un paso más corto o una malla más fina.</translation>
    </message>
    <message>
        <source>The run was stopped at {0:.6g} s of {1:.6g} s.</source>
        <translation>El cálculo se detuvo a los {0:.6g} s de {1:.6g} s.</translation>
    </message>
    <message>
        <source>Resume it to reach the end.</source>
        <translation>Reanúdelo para llegar al final.</translation>
    </message>
    <message>
        <source>More iterations would change no monitor by more than about {0}.</source>
        <translation>Más iteraciones no cambiarían ningún monitor en más de un {0}, aproximadamente.</translation>
    </message>
    <message>
        <source>{0} is still moving: more iterations may change it by about {1}.</source>
        <translation>{0} todavía se mueve: más iteraciones pueden cambiarlo cerca de un {1}.</translation>
    </message>
    <message>
        <source>Resume the run, with more iterations or a lower tolerance.</source>
        <translation>Reanude el cálculo, con más iteraciones o una tolerancia menor.</translation>
    </message>
    <message>
        <source>The monitors are constant or repeat: over the last two quarters of the run their ranges agree to {0}.</source>
        <translation>Los monitores son constantes o se repiten: en los dos últimos cuartos del cálculo sus rangos coinciden dentro de un {0}.</translation>
    </message>
    <message>
        <source>{0} is still changing: its range differs by {1} between the last two quarters of the run.</source>
        <translation>{0} todavía cambia: su rango difiere un {1} entre los dos últimos cuartos del cálculo.</translation>
    </message>
    <message>
        <source>If you want the developed flow and not its start, run on to a later end time.</source>
        <translation>Si busca el flujo desarrollado y no su arranque, siga hasta un tiempo final posterior.</translation>
    </message>
    <message>
        <source>Mesh quality</source>
        <translation>Calidad de la malla</translation>
    </message>
    <message>
        <source>Cells that are inside out: {0}.</source>
        <translation>Celdas invertidas: {0}.</translation>
    </message>
    <message>
        <source>Mesh again, with smaller cells where the geometry is thin or sharply curved.</source>
        <translation>Vuelva a mallar, con celdas más pequeñas donde la geometría es delgada o muy curva.</translation>
    </message>
    <message>
        <source>{0} of the cells are nearly flat, with angles of up to {1:.1f}°.</source>
        <translation>El {0} de las celdas son casi planas, con ángulos de hasta {1:.1f}°.</translation>
    </message>
    <message>
        <source>Mass balance</source>
        <translation>Balance de masa</translation>
    </message>
    <message>
        <source>Inflow and outflow agree to {0}.</source>
        <translation>Los caudales de entrada y de salida coinciden dentro de un {0}.</translation>
    </message>
    <message>
        <source>Inflow and outflow differ by {0}.</source>
        <translation>Los caudales de entrada y de salida difieren un {0}.</translation>
    </message>
    <message>
        <source>Converge the run further, or shorten its step, and refine the mesh at the openings.</source>
        <translation>Haga converger más el cálculo, o acorte su paso, y refine la malla en las aberturas.</translation>
    </message>
    <message>
        <source>Backflow</source>
        <translation>Reflujo</translation>
    </message>
    <message>
        <source>In the last state no fluid turns back through an outlet.</source>
        <translation>En el último estado el fluido no retrocede por ninguna salida.</translation>
    </message>
    <message>
        <source>In the last state only {0} of the flow turns back through an outlet.</source>
        <translation>En el último estado solo el {0} del caudal retrocede por una salida.</translation>
    </message>
    <message>
        <source>In the last state {0} of the flow turns back through &quot;{1}&quot;.</source>
        <translation>En el último estado el {0} del caudal retrocede por &quot;{1}&quot;.</translation>
    </message>
    <message>
        <source>The outlet cuts through an eddy. Move it further downstream.</source>
        <translation>La salida corta un remolino. Llévela más aguas abajo.</translation>
    </message>
    <message>
        <source>Blockage</source>
        <translation>Bloqueo</translation>
    </message>
    <message>
        <source>The body of the monitor {0} blocks {1} of the stream&apos;s cross-section.</source>
        <translation>El cuerpo del monitor {0} bloquea el {1} de la sección de la corriente.</translation>
    </message>
    <message>
        <source>Its forces are higher than in an open stream. That is right if the walls are real; if not, widen the domain until it blocks under 5%.</source>
        <translation>Sus fuerzas son mayores que en una corriente libre. Es lo correcto si las paredes son reales; si no, ensanche el dominio hasta que bloquee menos del 5%.</translation>
    </message>
    <message>
        <source>Laminar model</source>
        <translation>Modelo laminar</translation>
    </message>
    <message>
        <source>The Reynolds number is {0}, on the body&apos;s width of {1:.3g} m at {2:.3g} m/s. A wake is laminar up to about {3}.</source>
        <translation>El número de Reynolds es {0}, con el ancho del cuerpo de {1:.3g} m a {2:.3g} m/s. Una estela es laminar hasta unos {3}.</translation>
    </message>
    <message>
        <source>The Reynolds number is {0}, on the inlet&apos;s hydraulic diameter of {1:.3g} m at {2:.3g} m/s. Flow in a duct is laminar up to about {3}.</source>
        <translation>El número de Reynolds es {0}, con el diámetro hidráulico de la entrada de {1:.3g} m a {2:.3g} m/s. El flujo en un conducto es laminar hasta unos {3}.</translation>
    </message>
    <message>
        <source>The Reynolds number is {0}, on the domain&apos;s hydraulic diameter of {1:.3g} m at the top speed of {2:.3g} m/s. Such a flow is laminar up to roughly {3}.</source>
        <translation>El número de Reynolds es {0}, con el diámetro hidráulico del dominio de {1:.3g} m a la velocidad máxima de {2:.3g} m/s. Un flujo así es laminar hasta unos {3}.</translation>
    </message>
    <message>
        <source>The real flow may be turbulent, which this laminar run does not model. Take its forces and losses as rough.</source>
        <translation>El flujo real puede ser turbulento, y este cálculo laminar no lo modela. Tome sus fuerzas y pérdidas como aproximadas.</translation>
    </message>
    <message>
        <source>Steady state</source>
        <translation>Estado estacionario</translation>
    </message>
    <message>
        <source>The body&apos;s Reynolds number is {0}. A blunt body of its kind sheds vortices from about {1}.</source>
        <translation>El número de Reynolds del cuerpo es {0}. Un cuerpo romo de su clase desprende vórtices a partir de unos {1}.</translation>
    </message>
    <message>
        <source>The steady solver can converge on a state that the real flow would leave, often with too little drag. Make the run transient to see whether it holds.</source>
        <translation>El cálculo estacionario puede converger a un estado que el flujo real abandonaría, a menudo con muy poca resistencia. Hágalo transitorio para ver si se mantiene.</translation>
    </message>
    <message>
        <source>The pictures cannot be drawn, since this computer offers no OpenGL 3.2 through EGL.</source>
        <translation>No se pueden dibujar las imágenes, porque este equipo no ofrece OpenGL 3.2 mediante EGL.</translation>
    </message>
    <message>
        <source>Install Mesa&apos;s drivers: on Debian, the packages libegl-mesa0 and libgl1-mesa-dri.</source>
        <translation>Instale los controladores de Mesa: en Debian, los paquetes libegl-mesa0 y libgl1-mesa-dri.</translation>
    </message>
    <message>
        <source>This computer draws pictures of 1 to {0} pixels each way.</source>
        <translation>Este equipo dibuja imágenes de 1 a {0} píxeles por lado.</translation>
    </message>
    <message>
        <source>Choose another size.</source>
        <translation>Elija otro tamaño.</translation>
    </message>
    <message>
        <source>Page {0} of {1}</source>
        <translation>Página {0} de {1}</translation>
    </message>
    <message>
        <source>Figure {0}. {1}</source>
        <translation>Figura {0}. {1}</translation>
    </message>
    <message>
        <source>lang=&quot;en&quot;</source>
        <translation>lang=&quot;es&quot;</translation>
    </message>
    <message>
        <source>A report is written as PDF or as HTML.</source>
        <translation>El informe se escribe en PDF o en HTML.</translation>
    </message>
    <message>
        <source>End the file&apos;s name in .pdf or .html.</source>
        <translation>Termine el nombre del archivo en .pdf o .html.</translation>
    </message>
    <message>
        <source>Give the {0}.</source>
        <translation>Falta un dato: {0}.</translation>
    </message>
    <message>
        <source>The {0} must be greater than 0.</source>
        <translation>El valor de {0} debe ser mayor que 0.</translation>
    </message>
    <message>
        <source>The folder for the mesh; by default CASENAME-mesh</source>
        <translation>La carpeta de la malla; por omisión, NOMBREDELCASO-mesh</translation>
    </message>
    <message>
        <source>How far to trust it:</source>
        <translation>Cuánto confiar en el cálculo:</translation>
    </message>
    <message>
        <source>These arguments do not describe a report.</source>
        <translation>Estos argumentos no describen un informe.</translation>
    </message>
    <message>
        <source>Usage: zonda --report CASE [--out DIR] --to FILE</source>
        <translation>Uso: zonda --report CASO [--out CARPETA] --to ARCHIVO</translation>
    </message>
    <message>
        <source>The report is in {0}</source>
        <translation>El informe está en {0}</translation>
    </message>
    <message>
        <source>Writes the report of the run in DIR, as .pdf or .html. It needs no display.</source>
        <translation>Escribe el informe del cálculo de CARPETA, como .pdf o .html. No necesita pantalla.</translation>
    </message>
    <message>
        <source>Usage: zonda [CASE, GEOMETRY or RESULTS FOLDER]
Opens Zonda&apos;s window. To work without one, use zonda-cli.</source>
        <translation>Uso: zonda [CASO, GEOMETRÍA o CARPETA DE RESULTADOS]
Abre la ventana de Zonda. Para trabajar sin ella, use zonda-cli.</translation>
    </message>
    <message>
        <source>Structural steel</source>
        <translation>Acero estructural</translation>
    </message>
    <message>
        <source>Stainless steel</source>
        <translation>Acero inoxidable</translation>
    </message>
    <message>
        <source>Aluminium</source>
        <translation>Aluminio</translation>
    </message>
    <message>
        <source>Copper</source>
        <translation>Cobre</translation>
    </message>
    <message>
        <source>Titanium alloy</source>
        <translation>Aleación de titanio</translation>
    </message>
    <message>
        <source>Glass</source>
        <translation>Vidrio</translation>
    </message>
    <message>
        <source>Acrylic</source>
        <translation>Acrílico</translation>
    </message>
    <message>
        <source>This has no effect on a ready mesh, which is used as it is.</source>
        <translation>Esto no tiene efecto en una malla ya hecha, que se usa tal como está.</translation>
    </message>
    <message>
        <source>Remove it, or give the geometry as CAD or STL.</source>
        <translation>Quítelo, o dé la geometría como CAD o STL.</translation>
    </message>
    <message>
        <source>A ready mesh has no inner passage to extract.</source>
        <translation>Una malla ya hecha no tiene un conducto interior que extraer.</translation>
    </message>
    <message>
        <source>Shapes cannot be combined with a ready mesh.</source>
        <translation>Las formas no se pueden combinar con una malla ya hecha.</translation>
    </message>
    <message>
        <source>Add a shape of that name with operation = &quot;region&quot;.</source>
        <translation>Añada una forma de ese nombre con operation = &quot;region&quot;.</translation>
    </message>
    <message>
        <source>Only the flow is solved, so the solid is rigid whatever its material.</source>
        <translation>Solo se resuelve el flujo, así que el sólido es rígido sea cual sea su material.</translation>
    </message>
    <message>
        <source>Layers have no effect together with mesh.divisions.</source>
        <translation>Las capas no tienen efecto junto con mesh.divisions.</translation>
    </message>
    <message>
        <source>A 2D geometry can only turn about z.</source>
        <translation>Una geometría 2D solo puede girar alrededor de z.</translation>
    </message>
    <message>
        <source>A 2D geometry has no z to mirror.</source>
        <translation>Una geometría 2D no tiene z que reflejar.</translation>
    </message>
    <message>
        <source>Mirror x or y, or remove the key.</source>
        <translation>Refleje x o y, o quite la clave.</translation>
    </message>
    <message>
        <source>This is more than a full turn.</source>
        <translation>Esto es más que una vuelta completa.</translation>
    </message>
    <message>
        <source>Give at most 360 degrees.</source>
        <translation>Dé como máximo 360 grados.</translation>
    </message>
    <message>
        <source>The outline reaches y = {0:.6g} m, across the axis that it is to turn about.</source>
        <translation>El contorno llega a y = {0:.6g} m, al otro lado del eje alrededor del cual debe girar.</translation>
    </message>
    <message>
        <source>Use only 2D shapes, or only 3D shapes and files. A 2D shape becomes 3D with extrude or revolve.</source>
        <translation>Use solo formas 2D, o solo formas 3D y archivos. Una forma 2D pasa a ser 3D con extrude o revolve.</translation>
    </message>
    <message>
        <source>Give a file in [geometry], or add a [[shape]].</source>
        <translation>Dé un archivo en [geometry], o añada una [[shape]].</translation>
    </message>
    <message>
        <source>Divisions need a rectangle or box that is given by its corners alone.</source>
        <translation>Las divisiones necesitan un rectángulo o una caja dados solo por sus esquinas.</translation>
    </message>
    <message>
        <source>Multiplies all sizes and first heights of layers, and divides the divisions.</source>
        <translation>Multiplica todos los tamaños y las primeras alturas de las capas, y divide las divisiones.</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Capas</translation>
    </message>
    <message>
        <source>Thin prisms (quadrilaterals in 2D) on walls, which resolve the boundary layer.</source>
        <translation>Prismas delgados (cuadriláteros en 2D) sobre las paredes, que resuelven la capa límite.</translation>
    </message>
    <message>
        <source>The walls that the layers stand on.</source>
        <translation>Las paredes sobre las que se apoyan las capas.</translation>
    </message>
    <message>
        <source>First height</source>
        <translation>Primera altura</translation>
    </message>
    <message>
        <source>The height of the layer at the wall. Without this or y_plus, the last layer is a third as high as the wall&apos;s cells are wide.</source>
        <translation>La altura de la capa junto a la pared. Sin ella ni y_plus, la altura de la última capa es un tercio del ancho de las celdas de la pared.</translation>
    </message>
    <message>
        <source>Target y+</source>
        <translation>y+ buscado</translation>
    </message>
    <message>
        <source>The first height in wall units, estimated from the friction on a flat plate.</source>
        <translation>La primera altura en unidades de pared, estimada con la fricción de una placa plana.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>The speed past the walls, for y_plus. When absent, the greatest that a boundary gives.</source>
        <translation>La velocidad a lo largo de las paredes, para y_plus. Si falta, la mayor que dé un contorno.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>The length of the walls along the flow, for y_plus. When absent, their extent.</source>
        <translation>La longitud de las paredes en el sentido del flujo, para y_plus. Si falta, su extensión.</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>The number of layers.</source>
        <translation>El número de capas.</translation>
    </message>
    <message>
        <source>The height of a layer over that of the one below.</source>
        <translation>La altura de una capa dividida por la de la capa de abajo.</translation>
    </message>
    <message>
        <source>The unit of length of a file that states none, such as an STL or BREP file.</source>
        <translation>La unidad de longitud de un archivo que no la indica, como uno STL o BREP.</translation>
    </message>
    <message>
        <source>Inner passage</source>
        <translation>Conducto interior</translation>
    </message>
    <message>
        <source>Takes the space inside the part, not its material. The caps on its openings are NAME.opening1, NAME.opening2, ..., largest first, and the rest is NAME.wall.</source>
        <translation>Toma el espacio interior de la pieza, no su material. Las tapas de sus aberturas son NOMBRE.opening1, NOMBRE.opening2, ..., de mayor a menor, y el resto es NOMBRE.wall.</translation>
    </message>
    <message>
        <source>Point in the passage</source>
        <translation>Punto del conducto</translation>
    </message>
    <message>
        <source>Chooses the passage that holds this point. When absent, the largest is taken.</source>
        <translation>Elige el conducto que contiene este punto. Si falta, se toma el más grande.</translation>
    </message>
    <message>
        <source>Scale factor</source>
        <translation>Factor de escala</translation>
    </message>
    <message>
        <source>Multiplies all coordinates. It acts first, then mirror, turn and move.</source>
        <translation>Multiplica todas las coordenadas. Actúa primero; siguen el reflejo, el giro y el traslado.</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>Reflejar</translation>
    </message>
    <message>
        <source>The coordinate that changes its sign.</source>
        <translation>La coordenada que cambia de signo.</translation>
    </message>
    <message>
        <source>Along x</source>
        <translation>Según x</translation>
    </message>
    <message>
        <source>Along y</source>
        <translation>Según y</translation>
    </message>
    <message>
        <source>Along z</source>
        <translation>Según z</translation>
    </message>
    <message>
        <source>Turn by</source>
        <translation>Ángulo de giro</translation>
    </message>
    <message>
        <source>Turn about</source>
        <translation>Eje de giro</translation>
    </message>
    <message>
        <source>The direction of the axis, of any length. It is z unless given.</source>
        <translation>La dirección del eje, de cualquier longitud. Es z si no se indica.</translation>
    </message>
    <message>
        <source>Centre of the turn</source>
        <translation>Centro del giro</translation>
    </message>
    <message>
        <source>A point of the axis. It is the origin unless given.</source>
        <translation>Un punto del eje. Es el origen si no se indica.</translation>
    </message>
    <message>
        <source>Move by</source>
        <translation>Traslado</translation>
    </message>
    <message>
        <source>Is added to all coordinates.</source>
        <translation>Se suma a todas las coordenadas.</translation>
    </message>
    <message>
        <source>The space that the fluid fills: a file, shapes, or both.</source>
        <translation>El espacio que llena el fluido: un archivo, formas, o ambos.</translation>
    </message>
    <message>
        <source>CAD (STEP, IGES, BREP), a surface (STL, OBJ) or a ready mesh. It acts as a first shape named &quot;geometry&quot;.</source>
        <translation>CAD (STEP, IGES, BREP), una superficie (STL, OBJ) o una malla ya hecha. Actúa como una primera forma llamada &quot;geometry&quot;.</translation>
    </message>
    <message>
        <source>The bodies of a STEP, IGES, BREP, STL or OBJ file.</source>
        <translation>Los cuerpos de un archivo STEP, IGES, BREP, STL u OBJ.</translation>
    </message>
    <message>
        <source>Shapes are applied in order, and are all 2D or all 3D. An extruded or revolved one is 3D.</source>
        <translation>Las formas se aplican en orden, y son todas 2D o todas 3D. Una extruida o de revolución es 3D.</translation>
    </message>
    <message>
        <source>A CAD or surface file, or for an airfoil its coordinates in Selig or Lednicer layout.</source>
        <translation>Un archivo de CAD o de superficie o, para un perfil alar, sus coordenadas en formato Selig o Lednicer.</translation>
    </message>
    <message>
        <source>Extrude by</source>
        <translation>Longitud de extrusión</translation>
    </message>
    <message>
        <source>Makes a solid from z = 0 to this z, with the faces NAME.start, NAME.end and NAME.side.</source>
        <translation>Crea un sólido desde z = 0 hasta este z, con las caras NOMBRE.start, NOMBRE.end y NOMBRE.side.</translation>
    </message>
    <message>
        <source>Revolve by</source>
        <translation>Ángulo de revolución</translation>
    </message>
    <message>
        <source>Makes a solid by turning the outline through this angle about x, with the faces NAME.side and, short of a full turn, NAME.start and NAME.end.</source>
        <translation>Crea un sólido girando el contorno este ángulo alrededor de x, con las caras NOMBRE.side y, si no completa la vuelta, NOMBRE.start y NOMBRE.end.</translation>
    </message>
    <message>
        <source>Solids</source>
        <translation>Sólidos</translation>
    </message>
    <message>
        <source>A solid at room temperature.</source>
        <translation>Un sólido a temperatura ambiente.</translation>
    </message>
    <message>
        <source>Young&apos;s modulus</source>
        <translation>Módulo de Young</translation>
    </message>
    <message>
        <source>Stress over strain in simple tension.</source>
        <translation>La tensión dividida por la deformación en tracción simple.</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio</source>
        <translation>Coeficiente de Poisson</translation>
    </message>
    <message>
        <source>How much it narrows as it is stretched.</source>
        <translation>Cuánto se estrecha al estirarse.</translation>
    </message>
    <message>
        <source>{0} is not a list of {1} values: an outline to extrude or revolve lies in x and y.</source>
        <translation>{0} no es una lista de {1} valores: un contorno para extruir o revolucionar está en x e y.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is empty, or is in no format that Zonda reads.</source>
        <translation>&quot;{0}&quot; está vacío, o no está en ningún formato que Zonda lea.</translation>
    </message>
    <message>
        <source>Give CAD as STEP, IGES or BREP; a surface as STL or OBJ; a mesh as Gmsh 2.2 or 4.1, GiD, SU2, UNV or ASCII Fluent; or an airfoil&apos;s coordinates. Unpack a compressed file first.</source>
        <translation>Dé el CAD como STEP, IGES o BREP; una superficie como STL u OBJ; una malla como Gmsh 2.2 o 4.1, GiD, SU2, UNV o Fluent ASCII; o las coordenadas de un perfil alar. Descomprima antes un archivo comprimido.</translation>
    </message>
    <message>
        <source>The mesh has hanging nodes.</source>
        <translation>La malla tiene nodos colgantes.</translation>
    </message>
    <message>
        <source>Export it as it was before adaption.</source>
        <translation>Expórtela como estaba antes de la adaptación.</translation>
    </message>
    <message>
        <source>Binary Fluent files are not read.</source>
        <translation>No se leen archivos binarios de Fluent.</translation>
    </message>
    <message>
        <source>Save the mesh as ASCII.</source>
        <translation>Guarde la malla como ASCII.</translation>
    </message>
    <message>
        <source>Version {0} of Gmsh&apos;s format is not read.</source>
        <translation>No se lee la versión {0} del formato de Gmsh.</translation>
    </message>
    <message>
        <source>Save the mesh as version 4.1 or 2.2.</source>
        <translation>Guarde la malla como versión 4.1 o 2.2.</translation>
    </message>
    <message>
        <source>This binary file comes from another kind of computer.</source>
        <translation>Este archivo binario viene de otro tipo de computadora.</translation>
    </message>
    <message>
        <source>The file holds no cells and no triangles.</source>
        <translation>El archivo no contiene celdas ni triángulos.</translation>
    </message>
    <message>
        <source>Export the whole mesh. Gmsh saves only what is in a physical group, so give the volume one too.</source>
        <translation>Exporte la malla entera. Gmsh guarda solo lo que está en un grupo físico, así que dele uno también al volumen.</translation>
    </message>
    <message>
        <source>This face has {0} corners, but needs 3 to {1}.</source>
        <translation>Esta cara tiene {0} vértices, pero necesita de 3 a {1}.</translation>
    </message>
    <message>
        <source>The file has free-form surfaces, which are not read from OBJ.</source>
        <translation>El archivo tiene superficies de forma libre, que no se leen de OBJ.</translation>
    </message>
    <message>
        <source>Export it as polygons, or as STEP.</source>
        <translation>Expórtelo como polígonos, o como STEP.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not a whole number.</source>
        <translation>&quot;{0}&quot; no es un número entero.</translation>
    </message>
    <message>
        <source>The file promises {0} entries, but is too short to hold them: it is cut off or damaged.</source>
        <translation>El archivo anuncia {0} entradas, pero es demasiado corto para contenerlas: está truncado o dañado.</translation>
    </message>
    <message>
        <source>Copy the file again, or export it again.</source>
        <translation>Copie el archivo de nuevo, o expórtelo de nuevo.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; does not belong here.</source>
        <translation>&quot;{0}&quot; no corresponde aquí.</translation>
    </message>
    <message>
        <source>Cells of type {0} are not read.</source>
        <translation>No se leen celdas de tipo {0}.</translation>
    </message>
    <message>
        <source>Export triangles, quadrilaterals, tetrahedra, pyramids, prisms or hexahedra, of first or second order.</source>
        <translation>Exporte triángulos, cuadriláteros, tetraedros, pirámides, prismas o hexaedros, de primer o segundo orden.</translation>
    </message>
    <message>
        <source>The file is cut off.</source>
        <translation>El archivo está truncado.</translation>
    </message>
    <message>
        <source>Node {0} is given twice.</source>
        <translation>El nodo {0} aparece dos veces.</translation>
    </message>
    <message>
        <source>Node {0} is used, but is not in the file.</source>
        <translation>Se usa el nodo {0}, pero no está en el archivo.</translation>
    </message>
    <message>
        <source>A corner of triangle {0} is not a finite number.</source>
        <translation>Un vértice del triángulo {0} no es un número finito.</translation>
    </message>
    <message>
        <source>This facet does not have three corners.</source>
        <translation>Esta faceta no tiene tres vértices.</translation>
    </message>
    <message>
        <source>The file has several zones, each a mesh of its own.</source>
        <translation>El archivo tiene varias zonas, cada una con su propia malla.</translation>
    </message>
    <message>
        <source>Save the zone to be solved in a file of its own.</source>
        <translation>Guarde en un archivo aparte la zona que quiere resolver.</translation>
    </message>
    <message>
        <source>The group &quot;{0}&quot; holds no faces or cells, so it names nothing.</source>
        <translation>El grupo &quot;{0}&quot; no contiene caras ni celdas, así que no nombra nada.</translation>
    </message>
    <message>
        <source>Make it a group of faces in the program that wrote the mesh.</source>
        <translation>Conviértalo en un grupo de caras en el programa que escribió la malla.</translation>
    </message>
    <message>
        <source>Reading the CAD file</source>
        <translation>Leyendo el archivo de CAD</translation>
    </message>
    <message>
        <source>The solid {0} of the file &quot;{1}&quot; cannot be read, so a part would be lost.</source>
        <translation>No se puede leer el sólido {0} del archivo &quot;{1}&quot;, así que se perdería una pieza.</translation>
    </message>
    <message>
        <source>Repair or delete it in the CAD program, and export the file again.</source>
        <translation>Repárelo o bórrelo en el programa de CAD, y exporte el archivo de nuevo.</translation>
    </message>
    <message>
        <source>The file &quot;{0}&quot; holds no solid and no surface, or is damaged.</source>
        <translation>El archivo &quot;{0}&quot; no contiene ningún sólido ni superficie, o está dañado.</translation>
    </message>
    <message>
        <source>Export the part as a closed solid.</source>
        <translation>Exporte la pieza como un sólido cerrado.</translation>
    </message>
    <message>
        <source>Combining the shapes</source>
        <translation>Combinando las formas</translation>
    </message>
    <message>
        <source>The sealed spaces inside &quot;{0}&quot; ({1} of them) are left out of the fluid.</source>
        <translation>Los espacios cerrados dentro de &quot;{0}&quot; ({1} en total) quedan fuera del fluido.</translation>
    </message>
    <message>
        <source>If the flow should enter them, give them an opening in the CAD program.</source>
        <translation>Si el flujo debe entrar en ellos, hágales una abertura en el programa de CAD.</translation>
    </message>
    <message>
        <source>Repairing the geometry</source>
        <translation>Reparando la geometría</translation>
    </message>
    <message>
        <source>The file &quot;{0}&quot; has surfaces that enclose no solid: {1} edges are open, the first at {2}.</source>
        <translation>El archivo &quot;{0}&quot; tiene superficies que no encierran un sólido: hay {1} aristas abiertas, la primera en {2}.</translation>
    </message>
    <message>
        <source>{0} loose faces of &quot;{1}&quot; were sewn together.</source>
        <translation>Se cosieron {0} caras sueltas de &quot;{1}&quot;.</translation>
    </message>
    <message>
        <source>Faces that lie within &quot;{0}&quot; were left out ({1} of them).</source>
        <translation>Se descartaron caras que están dentro de &quot;{0}&quot; ({1} en total).</translation>
    </message>
    <message>
        <source>Check that the shape is still as it should be.</source>
        <translation>Compruebe que la forma sigue siendo la debida.</translation>
    </message>
    <message>
        <source>{0} faulty solids of &quot;{1}&quot; were healed.</source>
        <translation>Se repararon {0} sólidos defectuosos de &quot;{1}&quot;.</translation>
    </message>
    <message>
        <source>The surface of &quot;{0}&quot; is open. Its flat openings ({1} of them) were closed, with faces named from {0}.opening1 on.</source>
        <translation>La superficie de &quot;{0}&quot; está abierta. Se cerraron sus aberturas planas ({1} en total), con caras llamadas {0}.opening1 y siguientes.</translation>
    </message>
    <message>
        <source>Check that the part is meant to be closed there.</source>
        <translation>Compruebe que la pieza deba estar cerrada allí.</translation>
    </message>
    <message>
        <source>Uniting the solids</source>
        <translation>Uniendo los sólidos</translation>
    </message>
    <message>
        <source>The solids of &quot;{0}&quot; cannot be united without losing a part of them.</source>
        <translation>Los sólidos de &quot;{0}&quot; no se pueden unir sin perder una parte de ellos.</translation>
    </message>
    <message>
        <source>Unite them in the CAD program, or let them overlap clearly instead of grazing each other.</source>
        <translation>Únalos en el programa de CAD, o haga que se superpongan claramente en vez de rozarse.</translation>
    </message>
    <message>
        <source>The {0} solids of &quot;{1}&quot; were united into {2}.</source>
        <translation>Los {0} sólidos de &quot;{1}&quot; se unieron en {2}.</translation>
    </message>
    <message>
        <source>Finding the inner passage</source>
        <translation>Buscando el conducto interior</translation>
    </message>
    <message>
        <source>The passage of &quot;{0}&quot; has {1} openings.</source>
        <translation>El conducto de &quot;{0}&quot; tiene {1} aberturas.</translation>
    </message>
    <message>
        <source>The point {0} lies in no passage of &quot;{1}&quot;.</source>
        <translation>El punto {0} no está en ningún conducto de &quot;{1}&quot;.</translation>
    </message>
    <message>
        <source>Give a point of the space that the fluid fills, not of the part&apos;s material.</source>
        <translation>Dé un punto del espacio que llena el fluido, no del material de la pieza.</translation>
    </message>
    <message>
        <source>No passage with two or more openings was found in &quot;{0}&quot;.</source>
        <translation>No se encontró en &quot;{0}&quot; ningún conducto con dos o más aberturas.</translation>
    </message>
    <message>
        <source>If the file is the fluid itself, remove passage. Otherwise give a point of the passage as inside = [x, y, z], or cut its ends flat in the CAD program.</source>
        <translation>Si el archivo es el fluido mismo, quite passage. Si no, dé un punto del conducto como inside = [x, y, z], o haga planos sus extremos en el programa de CAD.</translation>
    </message>
    <message>
        <source>Some facets of &quot;{0}&quot; are the side of no cell, and are left out ({1} in all).</source>
        <translation>Algunas facetas de &quot;{0}&quot; no son lado de ninguna celda, y se descartan ({1} en total).</translation>
    </message>
    <message>
        <source>Check that the whole mesh was exported.</source>
        <translation>Compruebe que se exportó la malla entera.</translation>
    </message>
    <message>
        <source>Cells touch without sharing their nodes, as at {0}, so a wall lies between them.</source>
        <translation>Hay celdas que se tocan sin compartir sus nodos, como en {0}, así que hay una pared entre ellas.</translation>
    </message>
    <message>
        <source>If no wall is meant, merge the coincident nodes in the program that wrote the mesh.</source>
        <translation>Si no debe haber una pared, fusione los nodos coincidentes en el programa que escribió la malla.</translation>
    </message>
    <message>
        <source>The mesh has cells that are inverted, flat or overlapping ({0} of them), as at {1}.</source>
        <translation>La malla tiene celdas invertidas, planas o superpuestas ({0} en total), como en {1}.</translation>
    </message>
    <message>
        <source>Mend it in the program that wrote it, or give the geometry as CAD or STL.</source>
        <translation>Corríjala en el programa que la escribió, o dé la geometría como CAD o STL.</translation>
    </message>
    <message>
        <source>Remove the key. If the file is wrong about its unit, give it a scale.</source>
        <translation>Quite la clave. Si el archivo indica mal su unidad, dele un factor con scale.</translation>
    </message>
    <message>
        <source>These names have faces within the mesh, which the flow passes through: {0}.</source>
        <translation>Estos nombres tienen caras dentro de la malla, que el flujo atraviesa: {0}.</translation>
    </message>
    <message>
        <source>If a wall of no thickness is meant, give its two sides nodes of their own.</source>
        <translation>Si debe ser una pared sin espesor, dé nodos propios a cada uno de sus lados.</translation>
    </message>
    <message>
        <source>The nodes of &quot;{0}&quot; and &quot;{1}&quot; do not match.</source>
        <translation>Los nodos de &quot;{0}&quot; y &quot;{1}&quot; no coinciden.</translation>
    </message>
    <message>
        <source>Make the two sides periodic in the program that wrote the mesh.</source>
        <translation>Haga periódicos los dos lados en el programa que escribió la malla.</translation>
    </message>
    <message>
        <source>Cracks in the surface, up to {0:.2g} m wide, were closed.</source>
        <translation>Se cerraron grietas de la superficie, de hasta {0:.2g} m de ancho.</translation>
    </message>
    <message>
        <source>Stray triangles that enclose nothing were left out, as at {0}.</source>
        <translation>Se descartaron triángulos sueltos que no encierran nada, como en {0}.</translation>
    </message>
    <message>
        <source>Make it a closed solid in the program that it comes from, or export it as STEP.</source>
        <translation>Conviértala en un sólido cerrado en el programa del que viene, o expórtela como STEP.</translation>
    </message>
    <message>
        <source>The surface has holes that cannot be closed: {0} edges are open, as at {1}.</source>
        <translation>La superficie tiene agujeros que no se pueden cerrar: hay {0} aristas abiertas, como en {1}.</translation>
    </message>
    <message>
        <source>The surface passes through itself, as at {0}.</source>
        <translation>La superficie se atraviesa a sí misma, como en {0}.</translation>
    </message>
    <message>
        <source>A part of the surface is a sheet of no thickness, as at {0}.</source>
        <translation>Una parte de la superficie es una lámina sin espesor, como en {0}.</translation>
    </message>
    <message>
        <source>The surface encloses nothing.</source>
        <translation>La superficie no encierra nada.</translation>
    </message>
    <message>
        <source>Small holes in the surface were filled ({0} of them), as at {1}.</source>
        <translation>Se rellenaron pequeños agujeros de la superficie ({0} en total), como en {1}.</translation>
    </message>
    <message>
        <source>Flat openings in the surface were capped ({0} of them), with faces named opening1 and so on.</source>
        <translation>Se taparon aberturas planas de la superficie ({0} en total), con caras llamadas opening1 y siguientes.</translation>
    </message>
    <message>
        <source>Triangles that passed through each other were replaced, as at {0}.</source>
        <translation>Se reemplazaron triángulos que se atravesaban entre sí, como en {0}.</translation>
    </message>
    <message>
        <source>The point {0} lies in no passage of the surface.</source>
        <translation>El punto {0} no está en ningún conducto de la superficie.</translation>
    </message>
    <message>
        <source>Give a point in the empty space within the part, in metres.</source>
        <translation>Dé un punto del espacio vacío dentro de la pieza, en metros.</translation>
    </message>
    <message>
        <source>The surface has no passage with two openings that have sharp rims.</source>
        <translation>La superficie no tiene ningún conducto con dos aberturas de borde vivo.</translation>
    </message>
    <message>
        <source>If it is the fluid&apos;s own volume, remove the key passage. Otherwise give a point in the passage as inside.</source>
        <translation>Si es el volumen del fluido mismo, quite la clave passage. Si no, dé un punto del conducto como inside.</translation>
    </message>
    <message>
        <source>The shapes could not be combined near {0}.</source>
        <translation>No se pudieron combinar las formas cerca de {0}.</translation>
    </message>
    <message>
        <source>Let shapes overlap clearly instead of grazing each other.</source>
        <translation>Haga que las formas se superpongan claramente en vez de rozarse.</translation>
    </message>
    <message>
        <source>Sealed hollows within the body are left out of the fluid, as at {0}.</source>
        <translation>Los huecos cerrados dentro del cuerpo quedan fuera del fluido, como en {0}.</translation>
    </message>
    <message>
        <source>Widest angle</source>
        <translation>Ángulo mayor</translation>
    </message>
    <message>
        <source>The widest angle between two sides of a cell. Near 180° the cell is flat, and its gradients are poor.</source>
        <translation>El mayor ángulo entre dos lados de una celda. Cerca de 180° la celda es plana, y sus gradientes son malos.</translation>
    </message>
    <message>
        <source>Distortion</source>
        <translation>Distorsión</translation>
    </message>
    <message>
        <source>How unevenly a cell&apos;s volume is shared among its corners: 0 if evenly, and 1 if a corner is flat.</source>
        <translation>Cuán desparejo es el reparto del volumen de una celda entre sus vértices: 0 si es parejo, y 1 si un vértice es plano.</translation>
    </message>
    <message>
        <source>Aspect ratio</source>
        <translation>Alargamiento</translation>
    </message>
    <message>
        <source>A cell&apos;s length over its thickness. High values are meant in layers, and do no harm there.</source>
        <translation>La longitud de una celda dividida por su espesor. En las capas los valores altos son intencionales, y no perjudican.</translation>
    </message>
    <message>
        <source>the faces between regions</source>
        <translation>las caras entre regiones</translation>
    </message>
    <message>
        <source>A target y+ needs a fluid with a viscosity.</source>
        <translation>Un y+ buscado necesita un fluido con viscosidad.</translation>
    </message>
    <message>
        <source>Add [fluid], or give the first height in place of y_plus.</source>
        <translation>Añada [fluid], o dé la primera altura en lugar de y_plus.</translation>
    </message>
    <message>
        <source>A target y+ needs the speed of the flow, and no boundary gives a constant one.</source>
        <translation>Un y+ buscado necesita la velocidad del flujo, y ningún contorno da una constante.</translation>
    </message>
    <message>
        <source>Add speed = ... to these layers, or give the first height in place of y_plus.</source>
        <translation>Añada speed = ... a estas capas, o dé la primera altura en lugar de y_plus.</translation>
    </message>
    <message>
        <source>For y+ = {0:.3g} the first layer is {1:.3g} m high, by the friction on a flat plate at {2:.3g} m/s ({3}) and {4:.3g} m long ({5}).</source>
        <translation>Para y+ = {0:.3g} la primera capa mide {1:.3g} m de alto, según la fricción de una placa plana a {2:.3g} m/s ({3}) y de {4:.3g} m de largo ({5}).</translation>
    </message>
    <message>
        <source>as given</source>
        <translation>como se indicó</translation>
    </message>
    <message>
        <source>the extent of the walls</source>
        <translation>la extensión de las paredes</translation>
    </message>
    <message>
        <source>The face &quot;{0}&quot; has layers already.</source>
        <translation>La cara &quot;{0}&quot; ya tiene capas.</translation>
    </message>
    <message>
        <source>Name each face in only one [[mesh.layers]].</source>
        <translation>Nombre cada cara en un solo [[mesh.layers]].</translation>
    </message>
    <message>
        <source>The face &quot;{0}&quot; is periodic, so it is no wall.</source>
        <translation>La cara &quot;{0}&quot; es periódica, así que no es una pared.</translation>
    </message>
    <message>
        <source>Name only walls here. Their layers run through periodic faces.</source>
        <translation>Nombre aquí solo paredes. Sus capas atraviesan las caras periódicas.</translation>
    </message>
    <message>
        <source>Layers cover {0:.1f}% of {1}; on {2:.1f}% they are thinned to less than half.</source>
        <translation>Las capas cubren el {0:.1f}% de {1}; en el {2:.1f}% se adelgazaron a menos de la mitad.</translation>
    </message>
    <message>
        <source>Layers cover {0:.1f}% of all their walls.</source>
        <translation>Las capas cubren el {0:.1f}% de todas sus paredes.</translation>
    </message>
    <message>
        <source>Only {0:.0f}% of the walls got all their layers.</source>
        <translation>Solo el {0:.0f}% de las paredes recibió todas sus capas.</translation>
    </message>
    <message>
        <source>Use smaller cells on the walls, above all at sharp corners and in narrow gaps.</source>
        <translation>Use celdas más pequeñas en las paredes, sobre todo en esquinas agudas y huelgos estrechos.</translation>
    </message>
    <message>
        <source>On {0:.0f}% of the walls the layers are less than half as thick as asked, for lack of room or to match the cells beside them.</source>
        <translation>En el {0:.0f}% de las paredes las capas tienen menos de la mitad del espesor pedido, por falta de lugar o para ajustarse a las celdas vecinas.</translation>
    </message>
    <message>
        <source>Ask for fewer or lower layers, and check the units: a bare number is in metres.</source>
        <translation>Pida menos capas o más bajas, y revise las unidades: un número solo está en metros.</translation>
    </message>
    <message>
        <source>The mesh of &quot;{0}&quot; crosses itself near {1}.</source>
        <translation>La malla de &quot;{0}&quot; se cruza consigo misma cerca de {1}.</translation>
    </message>
    <message>
        <source>The meshes of &quot;{0}&quot; and &quot;{1}&quot; cross near {2}.</source>
        <translation>Las mallas de &quot;{0}&quot; y &quot;{1}&quot; se cruzan cerca de {2}.</translation>
    </message>
    <message>
        <source>Use smaller cells there. If the faces themselves touch or cross, move them apart or unite them in the CAD program.</source>
        <translation>Use allí celdas más pequeñas. Si las caras mismas se tocan o se cruzan, sepárelas o únalas en el programa de CAD.</translation>
    </message>
    <message>
        <source>Try another cell size, or repair the geometry in the CAD program.</source>
        <translation>Pruebe otro tamaño de celda, o repare la geometría en el programa de CAD.</translation>
    </message>
    <message>
        <source>The face &quot;{0}&quot; near {1} was left without cells.</source>
        <translation>La cara &quot;{0}&quot; cerca de {1} quedó sin celdas.</translation>
    </message>
    <message>
        <source>The surface has a hole, or a face that is turned inside out, near {0}.</source>
        <translation>La superficie tiene un agujero, o una cara dada vuelta, cerca de {0}.</translation>
    </message>
    <message>
        <source>The surface of a part encloses no volume.</source>
        <translation>La superficie de una pieza no encierra ningún volumen.</translation>
    </message>
    <message>
        <source>Meshing a difficult face in another way</source>
        <translation>Mallando de otra manera una cara difícil</translation>
    </message>
    <message>
        <source>{0} of the faces could not be meshed; the first belongs to &quot;{1}&quot; and lies about {2}.</source>
        <translation>No se pudieron mallar {0} de las caras; la primera pertenece a &quot;{1}&quot; y está cerca de {2}.</translation>
    </message>
    <message>
        <source>A case with an STL or OBJ file cannot have a periodic boundary.</source>
        <translation>Un caso con un archivo STL u OBJ no puede tener un contorno periódico.</translation>
    </message>
    <message>
        <source>Give the geometry as CAD, as shapes or as a ready mesh.</source>
        <translation>Dé la geometría como CAD, como formas o como una malla ya hecha.</translation>
    </message>
    <message>
        <source>Reading the mesh</source>
        <translation>Leyendo la malla</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; holds the coordinates of an airfoil, which is no solid.</source>
        <translation>&quot;{0}&quot; contiene las coordenadas de un perfil alar, que no es un sólido.</translation>
    </message>
    <message>
        <source>Give it as the file of a shape of type &quot;airfoil&quot;.</source>
        <translation>Delo como archivo de una forma de tipo &quot;airfoil&quot;.</translation>
    </message>
    <message>
        <source>Give it as the file of [geometry], with no shapes.</source>
        <translation>Delo como archivo de [geometry], sin formas.</translation>
    </message>
    <message>
        <source>The automatic cell size is up to {0:.3g} m, and about {1:.3g} m on the bodies.</source>
        <translation>El tamaño de celda automático llega a {0:.3g} m, y es de unos {1:.3g} m sobre los cuerpos.</translation>
    </message>
    <message>
        <source>{0} Trying again in another way.</source>
        <translation>{0} Se intenta de nuevo de otra manera.</translation>
    </message>
    <message>
        <source>it could not keep the cells of the surface</source>
        <translation>no pudo conservar las celdas de la superficie</translation>
    </message>
    <message>
        <source>The volume could not be filled ({0}). Trying layers {1:.0f}% as thick.</source>
        <translation>No se pudo llenar el volumen ({0}). Se prueba con capas del {1:.0f}% del espesor.</translation>
    </message>
    <message>
        <source>Growing the layers</source>
        <translation>Generando las capas</translation>
    </message>
    <message>
        <source>The volume could not be filled ({0}). The surface&apos;s worst cell lies near {1}.</source>
        <translation>No se pudo llenar el volumen ({0}). La peor celda de la superficie está cerca de {1}.</translation>
    </message>
    <message>
        <source>Checking the mesh</source>
        <translation>Revisando la malla</translation>
    </message>
    <message>
        <source>{0:.1f}% of the walls that asked for layers got all of them.</source>
        <translation>El {0:.1f}% de las paredes que pidieron capas las recibió todas.</translation>
    </message>
    <message>
        <source>Friction is less accurate on the rest, most of all on {0}. Use smaller cells there.</source>
        <translation>La fricción es menos exacta en el resto, sobre todo en {0}. Use allí celdas más pequeñas.</translation>
    </message>
    <message>
        <source>Describe a geometry, mesh or airfoil file</source>
        <translation>Describe un archivo de geometría, de malla o de perfil alar</translation>
    </message>
    <message>
        <source>The file</source>
        <translation>El archivo</translation>
    </message>
    <message>
        <source>Print JSON, for other programs</source>
        <translation>Imprime JSON, para otros programas</translation>
    </message>
    <message>
        <source>No file was given.</source>
        <translation>No se indicó ningún archivo.</translation>
    </message>
    <message>
        <source>Name one, as in: zonda-cli inspect part.step</source>
        <translation>Indique uno, como en: zonda-cli inspect pieza.step</translation>
    </message>
    <message>
        <source>CAD geometry</source>
        <translation>geometría de CAD</translation>
    </message>
    <message>
        <source>surface of triangles</source>
        <translation>superficie de triángulos</translation>
    </message>
    <message>
        <source>ready mesh</source>
        <translation>malla ya hecha</translation>
    </message>
    <message>
        <source>airfoil coordinates</source>
        <translation>coordenadas de un perfil alar</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Contenido</translation>
    </message>
    <message>
        <source>Dimension</source>
        <translation>Dimensión</translation>
    </message>
    <message>
        <source>none; lengths are the file&apos;s own numbers</source>
        <translation>ninguna; las longitudes son los números del archivo</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Perimeter</source>
        <translation>Perímetro</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>Triángulos</translation>
    </message>
    <message>
        <source>Watertight</source>
        <translation>Estanca</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>Open edges</source>
        <translation>Aristas abiertas</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Nodos</translation>
    </message>
    <message>
        <source>Named faces</source>
        <translation>Caras con nombre</translation>
    </message>
    <message>
        <source>Named regions</source>
        <translation>Regiones con nombre</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Thickness over chord</source>
        <translation>Espesor sobre cuerda</translation>
    </message>
    <message>
        <source>inverse length</source>
        <translation>inversa de longitud</translation>
    </message>
    <message>
        <source>inverse area</source>
        <translation>inversa de área</translation>
    </message>
    <message>
        <source>A steady run has no statistics.</source>
        <translation>Un cálculo estacionario no tiene estadísticas.</translation>
    </message>
    <message>
        <source>The run ends before its statistics start.</source>
        <translation>El cálculo termina antes de que empiecen sus estadísticas.</translation>
    </message>
    <message>
        <source>Start them earlier, or resume the run with a later end time.</source>
        <translation>Empiécelas antes, o reanude el cálculo con un tiempo final posterior.</translation>
    </message>
    <message>
        <source>The wind has no direction.</source>
        <translation>El viento no tiene dirección.</translation>
    </message>
    <message>
        <source>This direction has no part that is square to the wind.</source>
        <translation>Esta dirección no tiene ninguna parte perpendicular al viento.</translation>
    </message>
    <message>
        <source>Give the direction in which lift acts.</source>
        <translation>Indique la dirección en que actúa la sustentación.</translation>
    </message>
    <message>
        <source>A turbulence model needs a fluid with a viscosity.</source>
        <translation>Un modelo de turbulencia necesita un fluido con viscosidad.</translation>
    </message>
    <message>
        <source>Give fluid.viscosity its real value, however small.</source>
        <translation>Dé a fluid.viscosity su valor real, por pequeño que sea.</translation>
    </message>
    <message>
        <source>Remove it, or choose a turbulence model that uses it.</source>
        <translation>Quítelo, o elija un modelo de turbulencia que lo use.</translation>
    </message>
    <message>
        <source>Roughness acts through the wall law, which is off on this wall.</source>
        <translation>La rugosidad actúa a través de la ley de pared, que está desactivada en esta pared.</translation>
    </message>
    <message>
        <source>Set wall_law = true, or remove the roughness.</source>
        <translation>Ponga wall_law = true, o quite la rugosidad.</translation>
    </message>
    <message>
        <source>A rotating frame has no effect on an axisymmetric flow.</source>
        <translation>Un sistema giratorio no afecta a un flujo axisimétrico.</translation>
    </message>
    <message>
        <source>Remove the zone, and give the rotation to the walls.</source>
        <translation>Quite la zona, y dé la rotación a las paredes.</translation>
    </message>
    <message>
        <source>This zone has no resistance.</source>
        <translation>Esta zona no tiene resistencia.</translation>
    </message>
    <message>
        <source>Give porous.darcy, porous.forchheimer or both.</source>
        <translation>Indique porous.darcy, porous.forchheimer o ambos.</translation>
    </message>
    <message>
        <source>No model.</source>
        <translation>Sin modelo.</translation>
    </message>
    <message>
        <source>Smagorinsky</source>
        <translation>Smagorinsky</translation>
    </message>
    <message>
        <source>Large-eddy simulation, for a transient run in 3D on a fine mesh.</source>
        <translation>Simulación de grandes remolinos, para un cálculo transitorio en 3D con una malla fina.</translation>
    </message>
    <message>
        <source>Baldwin-Lomax</source>
        <translation>Baldwin-Lomax</translation>
    </message>
    <message>
        <source>Algebraic, for attached boundary layers.</source>
        <translation>Algebraico, para capas límite adheridas.</translation>
    </message>
    <message>
        <source>Spalart-Allmaras</source>
        <translation>Spalart-Allmaras</translation>
    </message>
    <message>
        <source>One equation, for wings and other streamlined bodies.</source>
        <translation>Una ecuación, para alas y otros cuerpos fuselados.</translation>
    </message>
    <message>
        <source>k-ω SST</source>
        <translation>k-ω SST</translation>
    </message>
    <message>
        <source>Two equations, for separated flow and for ducts.</source>
        <translation>Dos ecuaciones, para flujo desprendido y para conductos.</translation>
    </message>
    <message>
        <source>Smagorinsky constant</source>
        <translation>Constante de Smagorinsky</translation>
    </message>
    <message>
        <source>The mixing length over the cell size: 0.1 between walls, up to 0.2 in free turbulence.</source>
        <translation>La longitud de mezcla dividida por el tamaño de celda: 0.1 entre paredes, hasta 0.2 en turbulencia libre.</translation>
    </message>
    <message>
        <source>Wall law</source>
        <translation>Ley de pared</translation>
    </message>
    <message>
        <source>Whether walls follow the law of the wall, unless their own boundary says otherwise.</source>
        <translation>Si las paredes siguen la ley de pared, salvo que su propio contorno diga otra cosa.</translation>
    </message>
    <message>
        <source>For the fields of skin friction and turbulence intensity. When absent, that of a monitor, of the inflow, or else the mean speed.</source>
        <translation>Para los campos de coeficiente de fricción e intensidad de la turbulencia. Si falta, la de un monitor, la de entrada o, en su defecto, la velocidad media.</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonas</translation>
    </message>
    <message>
        <source>A region of the fluid that is solved in a rotating frame, or that is porous.</source>
        <translation>Una región del fluido que se resuelve en un sistema giratorio, o que es porosa.</translation>
    </message>
    <message>
        <source>The name of the shape that the zone fills.</source>
        <translation>El nombre de la forma que ocupa la zona.</translation>
    </message>
    <message>
        <source>Of the frame: anticlockwise, seen from the tip of the axis. Give the walls that turn with it the same rotation.</source>
        <translation>Del sistema de referencia: antihoraria, vista desde la punta del eje. Dé la misma rotación a las paredes que giran con él.</translation>
    </message>
    <message>
        <source>Its direction, of any length. It is z unless given.</source>
        <translation>Su dirección, de cualquier longitud. Es z si no se indica.</translation>
    </message>
    <message>
        <source>Darcy coefficient</source>
        <translation>Coeficiente de Darcy</translation>
    </message>
    <message>
        <source>D in the fall of pressure per length, μ D u + ρ F u²/2. It is 1 over the permeability.</source>
        <translation>D en la caída de presión por unidad de longitud, μ D u + ρ F u²/2. Es la inversa de la permeabilidad.</translation>
    </message>
    <message>
        <source>Forchheimer coefficient</source>
        <translation>Coeficiente de Forchheimer</translation>
    </message>
    <message>
        <source>F in the same law: the loss coefficient of a screen or radiator over its thickness.</source>
        <translation>F en la misma ley: el coeficiente de pérdida de una rejilla o un radiador dividido por su espesor.</translation>
    </message>
    <message>
        <source>Direction of the pores</source>
        <translation>Dirección de los poros</translation>
    </message>
    <message>
        <source>For a radiator or honeycomb, which resists a hundred times as much across it.</source>
        <translation>Para un radiador o un panal, que resiste cien veces más en sentido transversal.</translation>
    </message>
    <message>
        <source>In turbulent flow, takes the friction from the law of the wall, at any y+. Without it the first layer must lie at a y+ of about 1.</source>
        <translation>En flujo turbulento, toma la fricción de la ley de pared, para cualquier y+. Sin ella, la primera capa debe estar a un y+ de aproximadamente 1.</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Rugosidad</translation>
    </message>
    <message>
        <source>The equivalent height of sand grains, as in Moody&apos;s chart. It brings the wall law.</source>
        <translation>La altura equivalente de granos de arena, como en el diagrama de Moody. Activa la ley de pared.</translation>
    </message>
    <message>
        <source>Turbulence intensity</source>
        <translation>Intensidad de la turbulencia</translation>
    </message>
    <message>
        <source>Of the fluid that enters, for k-ω SST: 0.05 (5%) unless given, or 0.001 at a far field.</source>
        <translation>Del fluido que entra, para k-ω SST: 0.05 (5%) si no se indica, o 0.001 en un campo lejano.</translation>
    </message>
    <message>
        <source>Viscosity ratio</source>
        <translation>Relación de viscosidades</translation>
    </message>
    <message>
        <source>The eddy viscosity of the fluid that enters over its own, for Spalart-Allmaras and k-ω SST: 10 unless given, or 0.21 at a far field.</source>
        <translation>La viscosidad turbulenta del fluido que entra dividida por la suya propia, para Spalart-Allmaras y k-ω SST: 10 si no se indica, o 0.21 en un campo lejano.</translation>
    </message>
    <message>
        <source>Pressure loss</source>
        <translation>Pérdida de presión</translation>
    </message>
    <message>
        <source>The loss of total pressure between two sets of faces, and its coefficient.</source>
        <translation>La pérdida de presión total entre dos conjuntos de caras, y su coeficiente.</translation>
    </message>
    <message>
        <source>Upstream faces</source>
        <translation>Caras aguas arriba</translation>
    </message>
    <message>
        <source>Where the fluid comes from.</source>
        <translation>De dónde viene el fluido.</translation>
    </message>
    <message>
        <source>Downstream faces</source>
        <translation>Caras aguas abajo</translation>
    </message>
    <message>
        <source>Where it goes.</source>
        <translation>Adónde va.</translation>
    </message>
    <message>
        <source>With the area, it gives the force coefficients. That of a loss is the mean speed upstream unless given.</source>
        <translation>Con el área, da los coeficientes de fuerza. La de una pérdida es la velocidad media aguas arriba si no se indica.</translation>
    </message>
    <message>
        <source>Wind direction</source>
        <translation>Dirección del viento</translation>
    </message>
    <message>
        <source>The way the stream moves, of any length. It brings drag, lift and side force.</source>
        <translation>Hacia dónde se mueve la corriente, de cualquier longitud. Añade resistencia, sustentación y fuerza lateral.</translation>
    </message>
    <message>
        <source>Up direction</source>
        <translation>Dirección hacia arriba</translation>
    </message>
    <message>
        <source>Lift is along the part of this that is square to the wind. Unless given it is y, or z in a wind along y; in 2D, the left of the wind.</source>
        <translation>La sustentación sigue la parte de esta dirección perpendicular al viento. Si no se indica es y, o z con viento según y; en 2D, la izquierda del viento.</translation>
    </message>
    <message>
        <source>What to integrate, in fields such as ux, uy, uz and p, and in x, y, z and t.</source>
        <translation>Lo que se integra, en campos como ux, uy, uz y p, y en x, y, z y t.</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Estadísticas</translation>
    </message>
    <message>
        <source>Switches on the mean and RMS fields and the turbulence intensity of a transient run.</source>
        <translation>Activa los campos medios y RMS y la intensidad de la turbulencia de un cálculo transitorio.</translation>
    </message>
    <message>
        <source>Start time</source>
        <translation>Tiempo de inicio</translation>
    </message>
    <message>
        <source>The time from which to average. Leave the flow time to forget how it began.</source>
        <translation>El tiempo desde el que se promedia. Deje al flujo tiempo para olvidar cómo empezó.</translation>
    </message>
    <message>
        <source>The solution diverged: even very small steps made it worse, first in the {0} equation near {1} m.</source>
        <translation>La solución divergió: incluso pasos muy pequeños la empeoraron, primero en la ecuación de {0} cerca de {1} m.</translation>
    </message>
    <message>
        <source>Look at the cells and the boundary conditions there, and refine the mesh round that place. If they are sound, run the flow as a transient one with short steps.</source>
        <translation>Revise allí las celdas y las condiciones de contorno, y refine la malla en torno a ese lugar. Si están bien, calcule el flujo como transitorio con pasos cortos.</translation>
    </message>
    <message>
        <source>This zone overlaps that of {0}.</source>
        <translation>Esta zona se solapa con la de {0}.</translation>
    </message>
    <message>
        <source>Give each zone a region of its own.</source>
        <translation>Dé a cada zona una región propia.</translation>
    </message>
    <message>
        <source>This rotating zone is not round about its axis, so its results will be wrong.</source>
        <translation>Esta zona giratoria no es de revolución en torno a su eje, así que sus resultados serán erróneos.</translation>
    </message>
    <message>
        <source>Make it a cylinder, disk or sphere about the axis, and check the rotation&apos;s origin and axis.</source>
        <translation>Hágala un cilindro, un disco o una esfera en torno al eje, y compruebe el origen y el eje de la rotación.</translation>
    </message>
    <message>
        <source>The wall &quot;{0}&quot; lies in this rotating zone, but neither turns with it nor is round about its axis.</source>
        <translation>La pared &quot;{0}&quot; está en esta zona giratoria, pero ni gira con ella ni es de revolución en torno a su eje.</translation>
    </message>
    <message>
        <source>Give its boundary the zone&apos;s rotation, or keep it out of the zone.</source>
        <translation>Dé a su contorno la rotación de la zona, o déjela fuera de la zona.</translation>
    </message>
    <message>
        <source>Name a region that the fluid fills.</source>
        <translation>Nombre una región que ocupe el fluido.</translation>
    </message>
    <message>
        <source>It is that of the {0} equation, which is furthest from holding near {1} m.</source>
        <translation>Es el de la ecuación de {0}, que peor se cumple cerca de {1} m.</translation>
    </message>
    <message>
        <source>Shorter steps did not help. The run goes back to its best state, and ends there.</source>
        <translation>Acortar los pasos no ayudó. El cálculo vuelve a su mejor estado y termina allí.</translation>
    </message>
    <message>
        <source>An iteration failed. The run goes back to its best state, and tries again with shorter steps.</source>
        <translation>Una iteración falló. El cálculo vuelve a su mejor estado y lo intenta de nuevo con pasos más cortos.</translation>
    </message>
    <message>
        <source>No fluid passes through these faces.</source>
        <translation>Por estas caras no pasa fluido.</translation>
    </message>
    <message>
        <source>Name an inlet or an outlet.</source>
        <translation>Nombre una entrada o una salida.</translation>
    </message>
    <message>
        <source>Turbulence model</source>
        <translation>Modelo de turbulencia</translation>
    </message>
    <message>
        <source>Smagorinsky&apos;s model leaves the large eddies to the run, and they are unsteady and three-dimensional.</source>
        <translation>El modelo de Smagorinsky deja los remolinos grandes al cálculo, y estos son transitorios y tridimensionales.</translation>
    </message>
    <message>
        <source>Make the run transient and 3D, or choose k-ω SST.</source>
        <translation>Haga el cálculo transitorio y en 3D, o elija k-ω SST.</translation>
    </message>
    <message>
        <source>The large eddies are simulated, so judge by means over many of them.</source>
        <translation>Los remolinos grandes se simulan, así que juzgue por promedios sobre muchos de ellos.</translation>
    </message>
    <message>
        <source>The model takes the flow for fully turbulent, which it may not be.</source>
        <translation>El modelo supone el flujo plenamente turbulento, y puede no serlo.</translation>
    </message>
    <message>
        <source>Compare with a laminar run.</source>
        <translation>Compare con un cálculo laminar.</translation>
    </message>
    <message>
        <source>Even on a fine mesh, a model is typically some per cent off in attached flow, and 10% or more where it separates.</source>
        <translation>Aun con una malla fina, un modelo suele errar en unos pocos puntos porcentuales en flujo adherido, y en un 10% o más donde se desprende.</translation>
    </message>
    <message>
        <source>The real flow is turbulent, which this laminar run does not model. Do not rely on its forces and losses; choose a model in flow.turbulence, or check the speed, the viscosity and the unit of length.</source>
        <translation>El flujo real es turbulento, cosa que este cálculo laminar no modela. No se fíe de sus fuerzas y pérdidas; elija un modelo en flow.turbulence, o compruebe la velocidad, la viscosidad y la unidad de longitud.</translation>
    </message>
    <message>
        <source>Wall treatment</source>
        <translation>Tratamiento de pared</translation>
    </message>
    <message>
        <source>On nine tenths of the resolved walls y+ is under {0:.3g}; they need about 1.</source>
        <translation>En nueve décimos de las paredes resueltas y+ es menor que {0:.3g}; necesitan aproximadamente 1.</translation>
    </message>
    <message>
        <source>Their friction is wrong. Lower the first layer, or switch the wall law on.</source>
        <translation>Su fricción es errónea. Baje la primera capa, o active la ley de pared.</translation>
    </message>
    <message>
        <source>Under the wall law y+ is mostly from {0:.0f} to {1:.0f}. For this flow the law holds up to about {2:.0f}.</source>
        <translation>Bajo la ley de pared y+ va en su mayoría de {0:.0f} a {1:.0f}. Para este flujo la ley vale hasta aproximadamente {2:.0f}.</translation>
    </message>
    <message>
        <source>The first cell takes in too much of the boundary layer, so friction and separation are rough. Add layers, or lower the first one.</source>
        <translation>La primera celda abarca demasiado de la capa límite, así que la fricción y el desprendimiento son solo aproximados. Añada capas, o baje la primera.</translation>
    </message>
    <message>
        <source>This is {0:.3g} at x = {1:.6g} m, and must be greater than 0.</source>
        <translation>Esto vale {0:.3g} en x = {1:.6g} m, y debe ser mayor que 0.</translation>
    </message>
    <message>
        <source>Correct it, or end the wall before that place with a shorter length.</source>
        <translation>Corríjalo, o termine la pared antes de ese lugar con una longitud menor.</translation>
    </message>
    <message>
        <source>A boundary layer needs a fluid with a viscosity.</source>
        <translation>Una capa límite necesita un fluido con viscosidad.</translation>
    </message>
    <message>
        <source>The flow gives the edge velocity.</source>
        <translation>El flujo da la velocidad exterior.</translation>
    </message>
    <message>
        <source>Remove this key, or else [flow] and the shapes.</source>
        <translation>Quite esta clave, o bien [flow] y las formas.</translation>
    </message>
    <message>
        <source>A layer on its own has only one side.</source>
        <translation>Una capa aislada tiene un solo lado.</translation>
    </message>
    <message>
        <source>A polar takes up to {0} ascending angles between -90 and 90 degrees.</source>
        <translation>Una polar admite hasta {0} ángulos crecientes entre -90 y 90 grados.</translation>
    </message>
    <message>
        <source>Check polar.from, polar.to and polar.step, which are in degrees.</source>
        <translation>Compruebe polar.from, polar.to y polar.step, que van en grados.</translation>
    </message>
    <message>
        <source>This applies only to a flow that is solved on a mesh.</source>
        <translation>Esto solo se aplica a un flujo que se resuelve en una malla.</translation>
    </message>
    <message>
        <source>Remove it, or choose flow.model = &quot;incompressible&quot;.</source>
        <translation>Quítelo, o elija flow.model = &quot;incompressible&quot;.</translation>
    </message>
    <message>
        <source>A boundary layer on its own has no geometry.</source>
        <translation>Una capa límite aislada no tiene geometría.</translation>
    </message>
    <message>
        <source>Remove it, or add [flow] with model = &quot;panel&quot; and remove the edge velocity.</source>
        <translation>Quítelo, o añada [flow] con model = &quot;panel&quot; y quite la velocidad exterior.</translation>
    </message>
    <message>
        <source>Change the shape &quot;{0}&quot;, or choose flow.model = &quot;incompressible&quot;.</source>
        <translation>Cambie la forma &quot;{0}&quot;, o elija flow.model = &quot;incompressible&quot;.</translation>
    </message>
    <message>
        <source>This applies only to a panel flow.</source>
        <translation>Esto solo se aplica a un flujo de paneles.</translation>
    </message>
    <message>
        <source>Remove it, or choose flow.model = &quot;panel&quot;. Other flows give the layer&apos;s thicknesses by themselves.</source>
        <translation>Quítelo, o elija flow.model = &quot;panel&quot;. Los demás flujos dan por sí solos los espesores de la capa.</translation>
    </message>
    <message>
        <source>Without [boundary_layer] a panel flow is inviscid, and has no drag.</source>
        <translation>Sin [boundary_layer], un flujo de paneles es no viscoso y no tiene resistencia.</translation>
    </message>
    <message>
        <source>Add [boundary_layer], or set fluid.viscosity = 0.</source>
        <translation>Añada [boundary_layer], o ponga fluid.viscosity = 0.</translation>
    </message>
    <message>
        <source>Panel method</source>
        <translation>Método de paneles</translation>
    </message>
    <message>
        <source>Free stream</source>
        <translation>Corriente libre</translation>
    </message>
    <message>
        <source>The velocity far from the bodies.</source>
        <translation>La velocidad lejos de los cuerpos.</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Paneles</translation>
    </message>
    <message>
        <source>Boundary layer</source>
        <translation>Capa límite</translation>
    </message>
    <message>
        <source>Solves the boundary layers of a panel flow or, without [flow], one layer under a given edge velocity.</source>
        <translation>Resuelve las capas límite de un flujo de paneles o, sin [flow], una capa bajo una velocidad exterior dada.</translation>
    </message>
    <message>
        <source>Edge velocity</source>
        <translation>Velocidad exterior</translation>
    </message>
    <message>
        <source>Of a layer on its own, along the arc length x from its start.</source>
        <translation>De una capa aislada, a lo largo de la longitud de arco x desde su inicio.</translation>
    </message>
    <message>
        <source>The arc length at which the wall ends.</source>
        <translation>La longitud de arco en la que termina la pared.</translation>
    </message>
    <message>
        <source>Of a body of revolution, along the arc length x. Without it the flow is plane.</source>
        <translation>De un cuerpo de revolución, a lo largo de la longitud de arco x. Sin él, el flujo es plano.</translation>
    </message>
    <message>
        <source>Interaction</source>
        <translation>Interacción</translation>
    </message>
    <message>
        <source>Whether the layers and the wake act back on the outer flow.</source>
        <translation>Si las capas y la estela actúan a su vez sobre el flujo exterior.</translation>
    </message>
    <message>
        <source>Transition</source>
        <translation>Transición</translation>
    </message>
    <message>
        <source>Where a layer turns turbulent. One on its own stays laminar unless this is given.</source>
        <translation>Dónde se vuelve turbulenta una capa. Una aislada sigue laminar si esto no se indica.</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Libre</translation>
    </message>
    <message>
        <source>Where disturbances have grown by the factor e^N, or at the trip if that comes first.</source>
        <translation>Donde las perturbaciones han crecido en el factor e^N, o en el turbulador si está antes.</translation>
    </message>
    <message>
        <source>Forced</source>
        <translation>Forzada</translation>
    </message>
    <message>
        <source>At the trip.</source>
        <translation>En el turbulador.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>The layer stays laminar.</source>
        <translation>La capa sigue laminar.</translation>
    </message>
    <message>
        <source>Amplification N</source>
        <translation>Amplificación N</translation>
    </message>
    <message>
        <source>9 suits a quiet wind tunnel, 12 a sailplane, and 4 a rough stream.</source>
        <translation>9 corresponde a un túnel de viento tranquilo, 12 a un planeador y 4 a una corriente agitada.</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>Turbulador</translation>
    </message>
    <message>
        <source>Where the layer is made turbulent, as a share of the chord or of the length.</source>
        <translation>Dónde se hace turbulenta la capa, como fracción de la cuerda o de la longitud.</translation>
    </message>
    <message>
        <source>Lower trip</source>
        <translation>Turbulador inferior</translation>
    </message>
    <message>
        <source>The same on a body&apos;s lower side, if it differs.</source>
        <translation>Lo mismo en el lado inferior de un cuerpo, si es distinto.</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Términos</translation>
    </message>
    <message>
        <source>Of the expansion across the layer. Turbulent layers and separation need about 20.</source>
        <translation>Del desarrollo a través de la capa. Las capas turbulentas y la separación necesitan unos 20.</translation>
    </message>
    <message>
        <source>Polar</source>
        <translation>Polar</translation>
    </message>
    <message>
        <source>Also solves a panel flow with its stream at a range of angles to the x axis, and writes polar.csv.</source>
        <translation>Resuelve además un flujo de paneles con su corriente a una serie de ángulos respecto del eje x, y escribe polar.csv.</translation>
    </message>
    <message>
        <source>First angle</source>
        <translation>Primer ángulo</translation>
    </message>
    <message>
        <source>The least angle of attack.</source>
        <translation>El menor ángulo de ataque.</translation>
    </message>
    <message>
        <source>Last angle</source>
        <translation>Último ángulo</translation>
    </message>
    <message>
        <source>The greatest angle of attack.</source>
        <translation>El mayor ángulo de ataque.</translation>
    </message>
    <message>
        <source>Angle step</source>
        <translation>Paso angular</translation>
    </message>
    <message>
        <source>From one angle to the next.</source>
        <translation>De un ángulo al siguiente.</translation>
    </message>
    <message>
        <source>This row does not fit a table along a wall.</source>
        <translation>Esta fila no corresponde a una tabla a lo largo de una pared.</translation>
    </message>
    <message>
        <source>Give two or more rows, each with an arc length and a value, by ascending arc length.</source>
        <translation>Dé dos o más filas, cada una con una longitud de arco y un valor, por longitud de arco creciente.</translation>
    </message>
    <message>
        <source>The table runs from x = {0:.6g} m to {1:.6g} m, and is needed at {2:.6g} m.</source>
        <translation>La tabla va de x = {0:.6g} m a {1:.6g} m, y se necesita en {2:.6g} m.</translation>
    </message>
    <message>
        <source>Let it run from 0 to the wall&apos;s length.</source>
        <translation>Haga que vaya de 0 a la longitud de la pared.</translation>
    </message>
    <message>
        <source>This value varies only along the arc length x.</source>
        <translation>Este valor solo varía a lo largo de la longitud de arco x.</translation>
    </message>
    <message>
        <source>Remove y and z from its formula.</source>
        <translation>Quite y y z de su fórmula.</translation>
    </message>
    <message>
        <source>The wall runs from x = 0 to {0:.6g} m, and this point is not on it.</source>
        <translation>La pared va de x = 0 a {0:.6g} m, y este punto no está en ella.</translation>
    </message>
    <message>
        <source>Give the arc length, above 0, as its first coordinate.</source>
        <translation>Dé la longitud de arco, mayor que 0, como su primera coordenada.</translation>
    </message>
    <message>
        <source>A body of the panel flow is hollow.</source>
        <translation>Un cuerpo del flujo de paneles es hueco.</translation>
    </message>
    <message>
        <source>Remove the shape that is cut from its inside.</source>
        <translation>Quite la forma que se recorta de su interior.</translation>
    </message>
    <message>
        <source>The bodies would have {0} panels, and the limit is {1}.</source>
        <translation>Los cuerpos tendrían {0} paneles, y el límite es {1}.</translation>
    </message>
    <message>
        <source>Lower flow.panels.</source>
        <translation>Reduzca flow.panels.</translation>
    </message>
    <message>
        <source>A body has no trailing edge, so its layer is marched to separation and does not act back.</source>
        <translation>Un cuerpo no tiene borde de fuga, así que su capa se integra hasta la separación y no actúa sobre el flujo.</translation>
    </message>
    <message>
        <source>Set interaction = false, or give it a sharp edge that points downstream.</source>
        <translation>Ponga interaction = false, o dele un borde afilado que apunte aguas abajo.</translation>
    </message>
    <message>
        <source>Separation</source>
        <translation>Separación</translation>
    </message>
    <message>
        <source>The flow is inviscid, so it neither separates nor has drag.</source>
        <translation>El flujo es no viscoso, así que ni se separa ni tiene resistencia.</translation>
    </message>
    <message>
        <source>Add [boundary_layer] to see whether the real flow follows it.</source>
        <translation>Añada [boundary_layer] para ver si el flujo real lo sigue.</translation>
    </message>
    <message>
        <source>The layer stays attached to the end of the wall.</source>
        <translation>La capa sigue adherida hasta el final de la pared.</translation>
    </message>
    <message>
        <source>The layer separates at x = {0:.6g} m, and is not known beyond.</source>
        <translation>La capa se separa en x = {0:.6g} m, y no se conoce más allá.</translation>
    </message>
    <message>
        <source>The flow is attached at the trailing edge.</source>
        <translation>El flujo está adherido en el borde de fuga.</translation>
    </message>
    <message>
        <source>The flow has left {0} of a side.</source>
        <translation>El flujo se ha separado del {0} de un lado.</translation>
    </message>
    <message>
        <source>Separation is massive, which a boundary layer cannot describe.</source>
        <translation>La separación es masiva, cosa que una capa límite no puede describir.</translation>
    </message>
    <message>
        <source>Solve the case with the Navier-Stokes equations; the window&apos;s Solve menu sets that up.</source>
        <translation>Resuelva el caso con las ecuaciones de Navier-Stokes; el menú Cálculo de la ventana lo prepara.</translation>
    </message>
    <message>
        <source>{0:.0f} of the {1} angles did not converge.</source>
        <translation>{0:.0f} de los {1} ángulos no convergieron.</translation>
    </message>
    <message>
        <source>All {0} angles converged.</source>
        <translation>Los {0} ángulos convergieron.</translation>
    </message>
    <message>
        <source>The range reaches into stall, where the method is not to be trusted.</source>
        <translation>El intervalo llega a la entrada en pérdida, donde el método no es fiable.</translation>
    </message>
    <message>
        <source>The layers and the outer flow find no agreement near {0} m, so the values are not final.</source>
        <translation>Las capas y el flujo exterior no llegan a concordar cerca de {0} m, así que los valores no son definitivos.</translation>
    </message>
    <message>
        <source>rate</source>
        <translation>tasa</translation>
    </message>
    <message>
        <source>diffusivity</source>
        <translation>difusividad</translation>
    </message>
    <message>
        <source>mass</source>
        <translation>masa</translation>
    </message>
    <message>
        <source>force</source>
        <translation>fuerza</translation>
    </message>
    <message>
        <source>stiffness</source>
        <translation>rigidez</translation>
    </message>
    <message>
        <source>damping</source>
        <translation>amortiguamiento</translation>
    </message>
    <message>
        <source>moment of inertia</source>
        <translation>momento de inercia</translation>
    </message>
    <message>
        <source>moment</source>
        <translation>momento</translation>
    </message>
    <message>
        <source>torsional damping</source>
        <translation>amortiguamiento torsional</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; cannot name a species.</source>
        <translation>&quot;{0}&quot; no puede ser el nombre de una especie.</translation>
    </message>
    <message>
        <source>Use English letters, digits and &quot;_&quot;, and a name that no field, parameter or function has.</source>
        <translation>Use letras inglesas, cifras y &quot;_&quot;, y un nombre que no tenga ningún campo, parámetro ni función.</translation>
    </message>
    <message>
        <source>The body is free in {0}, so no law can move it there.</source>
        <translation>El cuerpo es libre en {0}, así que ninguna ley puede moverlo ahí.</translation>
    </message>
    <message>
        <source>Make that part of the law 0, or take the axis out of free.</source>
        <translation>Ponga a 0 esa parte de la ley, o quite el eje de free.</translation>
    </message>
    <message>
        <source>In an axisymmetric case a body can only move along x.</source>
        <translation>En un caso axisimétrico un cuerpo solo puede moverse en x.</translation>
    </message>
    <message>
        <source>Remove the other motions, or make the case 3D.</source>
        <translation>Quite los otros movimientos, o haga el caso 3D.</translation>
    </message>
    <message>
        <source>The body is free in {0}, and has no inertia there.</source>
        <translation>El cuerpo es libre en {0}, y no tiene inercia ahí.</translation>
    </message>
    <message>
        <source>Give a value that is greater than 0.</source>
        <translation>Dé un valor mayor que 0.</translation>
    </message>
    <message>
        <source>The body is not free to move in the way that this acts.</source>
        <translation>El cuerpo no es libre de moverse en el sentido en que esto actúa.</translation>
    </message>
    <message>
        <source>Remove it, or add one of {0} to free.</source>
        <translation>Quítelo, o añada uno de {0} a free.</translation>
    </message>
    <message>
        <source>No angle of this body varies in time.</source>
        <translation>Ningún ángulo de este cuerpo varía en el tiempo.</translation>
    </message>
    <message>
        <source>No rigid body is named &quot;{0}&quot;.</source>
        <translation>Ningún cuerpo rígido se llama &quot;{0}&quot;.</translation>
    </message>
    <message>
        <source>An elastic solid needs a material, or its density, young and poisson.</source>
        <translation>Un sólido elástico necesita un material, o sus density, young y poisson.</translation>
    </message>
    <message>
        <source>The support does not hold {0}, so it cannot move it.</source>
        <translation>El apoyo no sujeta {0}, así que no puede moverlo.</translation>
    </message>
    <message>
        <source>Add that axis to fixed, or make its displacement 0.</source>
        <translation>Añada ese eje a fixed, o ponga a 0 su desplazamiento.</translation>
    </message>
    <message>
        <source>The structure has no solid.</source>
        <translation>La estructura no tiene ningún sólido.</translation>
    </message>
    <message>
        <source>Add [solid.NAME] with its region and its material.</source>
        <translation>Añada [solid.NOMBRE] con su región y su material.</translation>
    </message>
    <message>
        <source>The solid has no support, so it has no static state.</source>
        <translation>El sólido no tiene apoyos, así que no tiene estado estático.</translation>
    </message>
    <message>
        <source>Add [support.NAME] on the faces that are held, or make the run transient.</source>
        <translation>Añada [support.NOMBRE] en las caras sujetas, o haga el cálculo transitorio.</translation>
    </message>
    <message>
        <source>Remove the key, or add [structure].</source>
        <translation>Quite la clave, o añada [structure].</translation>
    </message>
    <message>
        <source>Without a flow, nothing chooses the time step.</source>
        <translation>Sin flujo, nada elige el paso de tiempo.</translation>
    </message>
    <message>
        <source>Give time.step: about a fiftieth of the shortest period that matters.</source>
        <translation>Dé time.step: alrededor de la cincuentava parte del periodo más corto que importe.</translation>
    </message>
    <message>
        <source>A part of the geometry is no solid, and the case has no flow to fill it.</source>
        <translation>Una parte de la geometría no es un sólido, y el caso no tiene flujo que la llene.</translation>
    </message>
    <message>
        <source>Give each region a [solid.NAME], or add [fluid] and [flow].</source>
        <translation>Dé a cada región un [solid.NOMBRE], o añada [fluid] y [flow].</translation>
    </message>
    <message>
        <source>The mesh cannot obey this law and follow a body or solid too.</source>
        <translation>La malla no puede obedecer esta ley y seguir además a un cuerpo o un sólido.</translation>
    </message>
    <message>
        <source>The explicit scheme cannot run on a moving mesh.</source>
        <translation>El esquema explícito no funciona en una malla móvil.</translation>
    </message>
    <message>
        <source>Choose bdf2, euler or crank-nicolson.</source>
        <translation>Elija bdf2, euler o crank-nicolson.</translation>
    </message>
    <message>
        <source>Another solid fills this region.</source>
        <translation>Otro sólido llena esta región.</translation>
    </message>
    <message>
        <source>Give each solid a region of its own.</source>
        <translation>Dé a cada sólido una región propia.</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>Especies</translation>
    </message>
    <message>
        <source>The concentrations on these faces, or of the fluid that enters by them. Unless given, none enters.</source>
        <translation>Las concentraciones en estas caras, o del fluido que entra por ellas. Si no se dan, no entra nada.</translation>
    </message>
    <message>
        <source>A substance that the flow carries, such as a dye. Its concentration may be in any unit.</source>
        <translation>Una sustancia que el flujo transporta, como un tinte. Su concentración puede estar en cualquier unidad.</translation>
    </message>
    <message>
        <source>Diffusivity</source>
        <translation>Difusividad</translation>
    </message>
    <message>
        <source>The molecular one. Turbulence adds its eddy viscosity over 0.7.</source>
        <translation>La molecular. La turbulencia añade su viscosidad turbulenta entre 0.7.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>The concentration that is added per second.</source>
        <translation>La concentración que se añade por segundo.</translation>
    </message>
    <message>
        <source>Initial value</source>
        <translation>Valor inicial</translation>
    </message>
    <message>
        <source>The concentration at the start.</source>
        <translation>La concentración al comienzo.</translation>
    </message>
    <message>
        <source>About x</source>
        <translation>En torno a x</translation>
    </message>
    <message>
        <source>About y</source>
        <translation>En torno a y</translation>
    </message>
    <message>
        <source>About z</source>
        <translation>En torno a z</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>Estructura</translation>
    </message>
    <message>
        <source>Makes the solids elastic. They are static in a steady run, and in plane strain in 2D.</source>
        <translation>Hace elásticos los sólidos. Son estáticos en un cálculo estacionario, y en 2D están en deformación plana.</translation>
    </message>
    <message>
        <source>A force per mass on the solids.</source>
        <translation>Una fuerza por masa sobre los sólidos.</translation>
    </message>
    <message>
        <source>Natural modes</source>
        <translation>Modos propios</translation>
    </message>
    <message>
        <source>How many of the lowest natural frequencies to find, without loads and without the fluid.</source>
        <translation>Cuántas de las frecuencias propias más bajas se buscan, sin cargas y sin el fluido.</translation>
    </message>
    <message>
        <source>How the solids advance in a transient run.</source>
        <translation>Cómo avanzan los sólidos en un cálculo transitorio.</translation>
    </message>
    <message>
        <source>Average acceleration</source>
        <translation>Aceleración media</translation>
    </message>
    <message>
        <source>Stable at any step.</source>
        <translation>Estable con cualquier paso.</translation>
    </message>
    <message>
        <source>Linear acceleration</source>
        <translation>Aceleración lineal</translation>
    </message>
    <message>
        <source>Needs a step under 0.55 of the mesh&apos;s shortest period.</source>
        <translation>Necesita un paso menor que 0.55 del periodo más corto de la malla.</translation>
    </message>
    <message>
        <source>Fox-Goodwin</source>
        <translation>Fox-Goodwin</translation>
    </message>
    <message>
        <source>The most accurate periods. Needs a step under 0.39 of the mesh&apos;s shortest period.</source>
        <translation>Los periodos más exactos. Necesita un paso menor que 0.39 del periodo más corto de la malla.</translation>
    </message>
    <message>
        <source>Newmark</source>
        <translation>Newmark</translation>
    </message>
    <message>
        <source>With the β and γ that are given.</source>
        <translation>Con los β y γ que se den.</translation>
    </message>
    <message>
        <source>Newmark&apos;s β</source>
        <translation>β de Newmark</translation>
    </message>
    <message>
        <source>Any step is stable from half of γ on.</source>
        <translation>Cualquier paso es estable a partir de la mitad de γ.</translation>
    </message>
    <message>
        <source>Newmark&apos;s γ</source>
        <translation>γ de Newmark</translation>
    </message>
    <message>
        <source>Above 0.5 it damps fast motion, and the scheme is of first order.</source>
        <translation>Por encima de 0.5 amortigua el movimiento rápido, y el esquema es de primer orden.</translation>
    </message>
    <message>
        <source>Mass damping</source>
        <translation>Amortiguamiento de masa</translation>
    </message>
    <message>
        <source>Rayleigh&apos;s a in C = a M + b K. It gives a mode the damping ratio a / 2ω.</source>
        <translation>La a de Rayleigh en C = a M + b K. Da a un modo la razón de amortiguamiento a / 2ω.</translation>
    </message>
    <message>
        <source>Stiffness damping</source>
        <translation>Amortiguamiento de rigidez</translation>
    </message>
    <message>
        <source>Rayleigh&apos;s b. It gives a mode the damping ratio b ω / 2.</source>
        <translation>La b de Rayleigh. Da a un modo la razón de amortiguamiento b ω / 2.</translation>
    </message>
    <message>
        <source>Supports</source>
        <translation>Apoyos</translation>
    </message>
    <message>
        <source>Holds faces of the solids in place, or moves them.</source>
        <translation>Sujeta caras de los sólidos, o las mueve.</translation>
    </message>
    <message>
        <source>The faces of the solids that are held.</source>
        <translation>Las caras de los sólidos que se sujetan.</translation>
    </message>
    <message>
        <source>Held</source>
        <translation>Sujeto</translation>
    </message>
    <message>
        <source>The directions that are held; all unless given.</source>
        <translation>Las direcciones sujetas; todas si no se dan.</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>Desplazamiento</translation>
    </message>
    <message>
        <source>How far the faces are moved in those directions.</source>
        <translation>Cuánto se mueven las caras en esas direcciones.</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Cargas</translation>
    </message>
    <message>
        <source>A load on faces of the solids, besides that of the fluid.</source>
        <translation>Una carga sobre caras de los sólidos, además de la del fluido.</translation>
    </message>
    <message>
        <source>The faces of the solids that are loaded.</source>
        <translation>Las caras de los sólidos que se cargan.</translation>
    </message>
    <message>
        <source>A force per initial area, which keeps its direction.</source>
        <translation>Una fuerza por área inicial, que conserva su dirección.</translation>
    </message>
    <message>
        <source>Pushes square to the faces as they move and stretch.</source>
        <translation>Empuja en perpendicular a las caras según se mueven y se estiran.</translation>
    </message>
    <message>
        <source>Rigid bodies</source>
        <translation>Cuerpos rígidos</translation>
    </message>
    <message>
        <source>Walls that move as one, by a law or under the fluid&apos;s force. In plane 2D all is per metre of depth.</source>
        <translation>Paredes que se mueven juntas, por una ley o por la fuerza del fluido. En 2D plano todo es por metro de profundidad.</translation>
    </message>
    <message>
        <source>The walls of the body.</source>
        <translation>Las paredes del cuerpo.</translation>
    </message>
    <message>
        <source>The centre of mass, about which it turns; the centroid of its faces unless given.</source>
        <translation>El centro de masas, en torno al cual gira; si no se da, el centroide de sus caras.</translation>
    </message>
    <message>
        <source>Translation</source>
        <translation>Traslación</translation>
    </message>
    <message>
        <source>How far it is moved, along the axes that are not free.</source>
        <translation>Cuánto se mueve, en los ejes que no son libres.</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Rotación</translation>
    </message>
    <message>
        <source>How far it is turned about x, then y, then z, where those are not free.</source>
        <translation>Cuánto gira en torno a x, luego y, luego z, donde no son libres.</translation>
    </message>
    <message>
        <source>Slopes from</source>
        <translation>Pendientes desde</translation>
    </message>
    <message>
        <source>The time from which forces are fitted against those angles; a tenth of the run unless given.</source>
        <translation>El instante desde el que las fuerzas se ajustan a esos ángulos; si no se da, un décimo del cálculo.</translation>
    </message>
    <message>
        <source>Free to move</source>
        <translation>Libre de moverse</translation>
    </message>
    <message>
        <source>The motions that the forces decide.</source>
        <translation>Los movimientos que deciden las fuerzas.</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masa</translation>
    </message>
    <message>
        <source>Without that of the fluid which it moves.</source>
        <translation>Sin la del fluido que mueve.</translation>
    </message>
    <message>
        <source>Stiffness</source>
        <translation>Rigidez</translation>
    </message>
    <message>
        <source>Of a spring at the centre.</source>
        <translation>De un muelle en el centro.</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Amortiguamiento</translation>
    </message>
    <message>
        <source>Of a damper at the centre.</source>
        <translation>De un amortiguador en el centro.</translation>
    </message>
    <message>
        <source>A further force on the centre, such as the weight less the buoyancy.</source>
        <translation>Otra fuerza sobre el centro, como el peso menos el empuje.</translation>
    </message>
    <message>
        <source>Initial velocity</source>
        <translation>Velocidad inicial</translation>
    </message>
    <message>
        <source>Moment of inertia</source>
        <translation>Momento de inercia</translation>
    </message>
    <message>
        <source>About the centre. The axes are principal ones at the start.</source>
        <translation>En torno al centro. Los ejes son principales al comienzo.</translation>
    </message>
    <message>
        <source>Torsional stiffness</source>
        <translation>Rigidez torsional</translation>
    </message>
    <message>
        <source>The moment per radian.</source>
        <translation>El momento por radián.</translation>
    </message>
    <message>
        <source>Torsional damping</source>
        <translation>Amortiguamiento torsional</translation>
    </message>
    <message>
        <source>The moment per radian per second.</source>
        <translation>El momento por radián por segundo.</translation>
    </message>
    <message>
        <source>Moment</source>
        <translation>Momento</translation>
    </message>
    <message>
        <source>A further moment on the body.</source>
        <translation>Otro momento sobre el cuerpo.</translation>
    </message>
    <message>
        <source>Initial spin</source>
        <translation>Giro inicial</translation>
    </message>
    <message>
        <source>The angular velocity at the start.</source>
        <translation>La velocidad angular al comienzo.</translation>
    </message>
    <message>
        <source>Springs</source>
        <translation>Muelles</translation>
    </message>
    <message>
        <source>A spring and damper at a point of a rigid body, such as the suspension of an axle.</source>
        <translation>Un muelle y un amortiguador en un punto de un cuerpo rígido, como la suspensión de un eje.</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>Cuerpo</translation>
    </message>
    <message>
        <source>The name of the rigid body.</source>
        <translation>El nombre del cuerpo rígido.</translation>
    </message>
    <message>
        <source>Where it holds the body at the start.</source>
        <translation>Dónde sujeta al cuerpo al comienzo.</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>The way it acts, of any length.</source>
        <translation>Hacia dónde actúa, con cualquier longitud.</translation>
    </message>
    <message>
        <source>Force per displacement.</source>
        <translation>Fuerza por desplazamiento.</translation>
    </message>
    <message>
        <source>Force per velocity.</source>
        <translation>Fuerza por velocidad.</translation>
    </message>
    <message>
        <source>Mesh motion</source>
        <translation>Malla móvil</translation>
    </message>
    <message>
        <source>How the fluid&apos;s mesh follows the walls that move. Layers move rigidly with their wall.</source>
        <translation>Cómo sigue la malla del fluido a las paredes móviles. Las capas se mueven rígidamente con su pared.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>What places the inner nodes.</source>
        <translation>Qué coloca los nodos interiores.</translation>
    </message>
    <message>
        <source>Laplace</source>
        <translation>Laplace</translation>
    </message>
    <message>
        <source>The quickest; for small motions.</source>
        <translation>El más rápido; para movimientos pequeños.</translation>
    </message>
    <message>
        <source>Each edge is a spring, and short ones are stiff.</source>
        <translation>Cada arista es un muelle, y las cortas son rígidas.</translation>
    </message>
    <message>
        <source>Elastic</source>
        <translation>Elástico</translation>
    </message>
    <message>
        <source>The mesh is a solid whose small cells are stiff.</source>
        <translation>La malla es un sólido cuyas celdas pequeñas son rígidas.</translation>
    </message>
    <message>
        <source>Elastic and optimised</source>
        <translation>Elástico y optimizado</translation>
    </message>
    <message>
        <source>Then the nodes of the worst cells move to mend them; for large motions.</source>
        <translation>Después se mueven los nodos de las peores celdas para mejorarlas; para movimientos grandes.</translation>
    </message>
    <message>
        <source>Remesh</source>
        <translation>Remallar</translation>
    </message>
    <message>
        <source>Whether cells that have grown too flat are replaced in the course of the run.</source>
        <translation>Si las celdas que se han aplanado demasiado se sustituyen durante el cálculo.</translation>
    </message>
    <message>
        <source>A law for every node, in its initial x, y and z. Walls follow its normal part.</source>
        <translation>Una ley para cada nodo, en sus x, y, z iniciales. Las paredes siguen su parte normal.</translation>
    </message>
    <message>
        <source>Coupling</source>
        <translation>Acoplamiento</translation>
    </message>
    <message>
        <source>How the fluid and what it moves are solved together.</source>
        <translation>Cómo se resuelven juntos el fluido y lo que mueve.</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modo</translation>
    </message>
    <message>
        <source>How often they meet in a time step.</source>
        <translation>Cuántas veces se encuentran en un paso de tiempo.</translation>
    </message>
    <message>
        <source>Strong</source>
        <translation>Fuerte</translation>
    </message>
    <message>
        <source>Until they agree. It suits any ratio of masses.</source>
        <translation>Hasta que concuerdan. Sirve para cualquier relación de masas.</translation>
    </message>
    <message>
        <source>Weak</source>
        <translation>Débil</translation>
    </message>
    <message>
        <source>Once. Only for a structure much heavier than its fluid.</source>
        <translation>Una vez. Solo para una estructura mucho más pesada que su fluido.</translation>
    </message>
    <message>
        <source>Predictor</source>
        <translation>Predictor</translation>
    </message>
    <message>
        <source>The order to which each step&apos;s motion is guessed: 0, 1 or 2.</source>
        <translation>El orden con que se predice el movimiento de cada paso: 0, 1 o 2.</translation>
    </message>
    <message>
        <source>The gap that may remain between the two sides: unless given, 0.001 of what a step&apos;s acceleration adds, or in a steady run 0.0001 of the displacement.</source>
        <translation>La diferencia que puede quedar entre los dos lados: si no se da, 0.001 de lo que añade la aceleración de un paso, o en un cálculo estacionario 0.0001 del desplazamiento.</translation>
    </message>
    <message>
        <source>The run stops at a time step that needs more.</source>
        <translation>El cálculo se detiene en un paso de tiempo que necesite más.</translation>
    </message>
    <message>
        <source>The name of its shape. Beside a fluid, that shape&apos;s operation is &quot;region&quot;.</source>
        <translation>El nombre de su forma. Junto a un fluido, la operación de esa forma es &quot;region&quot;.</translation>
    </message>
    <message>
        <source>Give a list of axes in quotes, as in [&quot;x&quot;, &quot;y&quot;].</source>
        <translation>Dé una lista de ejes entre comillas, como [&quot;x&quot;, &quot;y&quot;].</translation>
    </message>
    <message>
        <source>A 2D case cannot move in &quot;{0}&quot;.</source>
        <translation>Un caso 2D no puede moverse en &quot;{0}&quot;.</translation>
    </message>
    <message>
        <source>Give each value under its species&apos; name, as in { dye = 1 }.</source>
        <translation>Dé cada valor bajo el nombre de su especie, como { dye = 1 }.</translation>
    </message>
    <message>
        <source>No species is named &quot;{0}&quot;.</source>
        <translation>Ninguna especie se llama &quot;{0}&quot;.</translation>
    </message>
    <message>
        <source>The moved fluid could not be meshed anew ({0}).</source>
        <translation>No se pudo remallar el fluido movido ({0}).</translation>
    </message>
    <message>
        <source>Use smaller cells on the walls that come near each other.</source>
        <translation>Use celdas más pequeñas en las paredes que se acercan entre sí.</translation>
    </message>
    <message>
        <source>None of these faces belongs to a solid.</source>
        <translation>Ninguna de estas caras pertenece a un sólido.</translation>
    </message>
    <message>
        <source>None of these faces touches the fluid.</source>
        <translation>Ninguna de estas caras toca el fluido.</translation>
    </message>
    <message>
        <source>Name other faces.</source>
        <translation>Nombre otras caras.</translation>
    </message>
    <message>
        <source>That is at the very start. Draw the geometry nearer to where it is at t = 0.</source>
        <translation>Eso ocurre nada más empezar. Dibuje la geometría más cerca de donde está en t = 0.</translation>
    </message>
    <message>
        <source>Other walls move than when the run began.</source>
        <translation>Se mueven otras paredes que al comenzar el cálculo.</translation>
    </message>
    <message>
        <source>No face of a solid touches the fluid.</source>
        <translation>Ninguna cara de un sólido toca el fluido.</translation>
    </message>
    <message>
        <source>Let the solid&apos;s shape overlap or touch the fluid&apos;s.</source>
        <translation>Haga que la forma del sólido toque la del fluido o se solape con ella.</translation>
    </message>
    <message>
        <source>An elastic solid cannot reach a periodic face.</source>
        <translation>Un sólido elástico no puede llegar a una cara periódica.</translation>
    </message>
    <message>
        <source>Use planes of symmetry there.</source>
        <translation>Use ahí planos de simetría.</translation>
    </message>
    <message>
        <source>This body touches another body or an elastic solid at {0} m, and they would tear apart.</source>
        <translation>Este cuerpo toca otro cuerpo o un sólido elástico en {0} m, y se separarían.</translation>
    </message>
    <message>
        <source>Leave a gap between them, or make them one.</source>
        <translation>Deje un hueco entre ellos, o únalos en uno.</translation>
    </message>
    <message>
        <source>The fluid and the structure do not agree after {0} iterations of the step from t = {1:g} s: their gap is {2:.2g}, and the tolerance is {3:.2g}.</source>
        <translation>El fluido y la estructura no concuerdan tras {0} iteraciones del paso desde t = {1:g} s: su diferencia es {2:.2g}, y la tolerancia es {3:.2g}.</translation>
    </message>
    <message>
        <source>Raise coupling.max_iterations or coupling.tolerance, or change the step, and resume the run.</source>
        <translation>Suba coupling.max_iterations o coupling.tolerance, o cambie el paso, y reanude el cálculo.</translation>
    </message>
    <message>
        <source>Weak coupling would fail here: the fluid adds {0:.2g} times the structure&apos;s own mass, and with this predictor it is stable up to {1:.2g}.</source>
        <translation>El acoplamiento débil fallaría aquí: el fluido añade {0:.2g} veces la masa propia de la estructura, y con este predictor es estable hasta {1:.2g}.</translation>
    </message>
    <message>
        <source>Choose coupling.mode = &quot;strong&quot;.</source>
        <translation>Elija coupling.mode = &quot;strong&quot;.</translation>
    </message>
    <message>
        <source>Weak coupling would fail here: in trial steps it fed the solid&apos;s fastest waves.</source>
        <translation>El acoplamiento débil fallaría aquí: en pasos de prueba alimentó las ondas más rápidas del sólido.</translation>
    </message>
    <message>
        <source>Choose coupling.mode = &quot;strong&quot;, or damp them with structure.stiffness_damping.</source>
        <translation>Elija coupling.mode = &quot;strong&quot;, o amortígüelas con structure.stiffness_damping.</translation>
    </message>
    <message>
        <source>The fluid is sealed in. Its mean pressure is taken as 0, and so does not keep elastic walls from changing its volume.</source>
        <translation>El fluido está encerrado. Su presión media se toma como 0, y no impide que las paredes elásticas cambien su volumen.</translation>
    </message>
    <message>
        <source>If they would change it, give the fluid an outlet.</source>
        <translation>Si fueran a cambiarlo, dé una salida al fluido.</translation>
    </message>
    <message>
        <source>Walls touch near {0} m.</source>
        <translation>Las paredes se tocan cerca de {0} m.</translation>
    </message>
    <message>
        <source>Contact is not modelled. End the run before it, or leave the walls more room.</source>
        <translation>El contacto no se modela. Termine el cálculo antes, o deje más sitio a las paredes.</translation>
    </message>
    <message>
        <source>The moving mesh has folded near {0} m.</source>
        <translation>La malla móvil se ha plegado cerca de {0} m.</translation>
    </message>
    <message>
        <source>Give a law under which no node overtakes its neighbour.</source>
        <translation>Dé una ley con la que ningún nodo adelante a su vecino.</translation>
    </message>
    <message>
        <source>Shorten the step, or choose motion.method = &quot;optimized&quot;. Walls may be about to touch there, or their layers to meet.</source>
        <translation>Acorte el paso, o elija motion.method = &quot;optimized&quot;. Puede que ahí las paredes estén a punto de tocarse, o sus capas de encontrarse.</translation>
    </message>
    <message>
        <source>The body&apos;s motion could not be solved.</source>
        <translation>No se pudo resolver el movimiento del cuerpo.</translation>
    </message>
    <message>
        <source>Shorten the step, or stiffen its springs.</source>
        <translation>Acorte el paso, o endurezca sus muelles.</translation>
    </message>
    <message>
        <source>No spring holds the body in {0}, so it has no static state.</source>
        <translation>Ningún muelle sujeta el cuerpo en {0}, así que no tiene estado estático.</translation>
    </message>
    <message>
        <source>Give it a stiffness there, or make the run transient.</source>
        <translation>Dele una rigidez ahí, o haga el cálculo transitorio.</translation>
    </message>
    <message>
        <source>The supports leave the solid near {0} m free to turn, so it has no static state.</source>
        <translation>Los apoyos dejan girar al sólido cercano a {0} m, así que no tiene estado estático.</translation>
    </message>
    <message>
        <source>The supports leave the solid near {0} m free to move along {1}, so it has no static state.</source>
        <translation>Los apoyos dejan al sólido cercano a {0} m moverse en {1}, así que no tiene estado estático.</translation>
    </message>
    <message>
        <source>Hold more faces or more directions, or make the run transient.</source>
        <translation>Sujete más caras o más direcciones, o haga el cálculo transitorio.</translation>
    </message>
    <message>
        <source>Finding the natural modes</source>
        <translation>Buscando los modos propios</translation>
    </message>
    <message>
        <source>{0} natural modes could not be found on this mesh.</source>
        <translation>No se pudieron hallar {0} modos propios en esta malla.</translation>
    </message>
    <message>
        <source>Ask for fewer, or use smaller cells in the solids.</source>
        <translation>Pida menos, o use celdas más pequeñas en los sólidos.</translation>
    </message>
    <message>
        <source>The solids have too many cells.</source>
        <translation>Los sólidos tienen demasiadas celdas.</translation>
    </message>
    <message>
        <source>Use larger cells.</source>
        <translation>Use celdas más grandes.</translation>
    </message>
    <message>
        <source>The solids have {0} unknowns, whose solver needs {1:.1f} GB of the {2:.1f} GB there are.</source>
        <translation>Los sólidos tienen {0} incógnitas, cuya resolución necesita {1:.1f} GB de los {2:.1f} GB que hay.</translation>
    </message>
    <message>
        <source>Use larger cells in the solids. Being quadratic, one or two across a wall will do.</source>
        <translation>Use celdas más grandes en los sólidos. Al ser cuadráticas, bastan una o dos en el espesor de una pared.</translation>
    </message>
    <message>
        <source>This scheme is stable on this mesh only at steps under {0:.3g} s.</source>
        <translation>Este esquema solo es estable en esta malla con pasos menores que {0:.3g} s.</translation>
    </message>
    <message>
        <source>Shorten time.step, or choose structure.scheme = &quot;average-acceleration&quot;.</source>
        <translation>Acorte time.step, o elija structure.scheme = &quot;average-acceleration&quot;.</translation>
    </message>
    <message>
        <source>The solids could not be solved in the step from t = {0:g} s.</source>
        <translation>No se pudieron resolver los sólidos en el paso desde t = {0:g} s.</translation>
    </message>
    <message>
        <source>Shorten the step. If a solid is crushed, check its stiffness and its loads.</source>
        <translation>Acorte el paso. Si un sólido se aplasta, revise su rigidez y sus cargas.</translation>
    </message>
    <message>
        <source>The solids have no stable state past {0:.1f}% of the load: they buckle, snap through or are crushed.</source>
        <translation>Los sólidos no tienen estado estable más allá del {0:.1f}% de la carga: pandean, saltan o se aplastan.</translation>
    </message>
    <message>
        <source>Lower the load or stiffen the solids, or follow what happens in a transient run.</source>
        <translation>Baje la carga o rigidice los sólidos, o siga lo que ocurre con un cálculo transitorio.</translation>
    </message>
    <message>
        <source>After step {0} the fluid was meshed anew, with {1} cells.</source>
        <translation>Tras el paso {0} se remalló el fluido, con {1} celdas.</translation>
    </message>
    <message>
        <source>The change would alter what is recorded at each step.</source>
        <translation>El cambio alteraría lo que se registra en cada paso.</translation>
    </message>
    <message>
        <source>Strain</source>
        <translation>Deformación</translation>
    </message>
    <message>
        <source>The stress reaches {0:.3g} Pa, a strain of about {1}. The solids are taken never to yield, and a peak at a sharp or clamped corner grows as the cells shrink.</source>
        <translation>La tensión llega a {0:.3g} Pa, una deformación de cerca de {1}. Se supone que los sólidos nunca plastifican, y un pico en una esquina viva o empotrada crece al achicar las celdas.</translation>
    </message>
    <message>
        <source>Past about 10% real materials part from this model, most of all in compression. Take the deformation there as rough.</source>
        <translation>Más allá de un 10% los materiales reales se apartan de este modelo, sobre todo en compresión. Tome ahí la deformación como aproximada.</translation>
    </message>
    <message>
        <source>The work that the fluid gives and that the structure takes differ by at most {0}.</source>
        <translation>El trabajo que cede el fluido y el que recibe la estructura difieren como mucho en {0}.</translation>
    </message>
    <message>
        <source>The coupling feeds or damps the motion by itself. Make it strong, lower its tolerance, or shorten the step.</source>
        <translation>El acoplamiento alimenta o amortigua el movimiento por sí mismo. Hágalo fuerte, baje su tolerancia o acorte el paso.</translation>
    </message>
    <message>
        <source>Give Young&apos;s modulus and Poisson&apos;s ratio.</source>
        <translation>Dé el módulo de Young y el coeficiente de Poisson.</translation>
    </message>
    <message>
        <source>Switch motion.remesh on.</source>
        <translation>Active motion.remesh.</translation>
    </message>
    <message>
        <source>thermal conductivity</source>
        <translation>conductividad térmica</translation>
    </message>
    <message>
        <source>specific heat</source>
        <translation>calor específico</translation>
    </message>
    <message>
        <source>thermal expansion</source>
        <translation>dilatación térmica</translation>
    </message>
    <message>
        <source>heat flux</source>
        <translation>flujo de calor</translation>
    </message>
    <message>
        <source>heat-transfer coefficient</source>
        <translation>coeficiente de transferencia de calor</translation>
    </message>
    <message>
        <source>power per volume</source>
        <translation>potencia por volumen</translation>
    </message>
    <message>
        <source>power</source>
        <translation>potencia</translation>
    </message>
    <message>
        <source>Add the table [flow], [heat] or [structure], which may be empty.</source>
        <translation>Añada la tabla [flow], [heat] o [structure], que puede estar vacía.</translation>
    </message>
    <message>
        <source>To store or carry heat it needs a material, or its density and specific_heat.</source>
        <translation>Para acumular o transportar calor necesita un material, o density y specific_heat.</translation>
    </message>
    <message>
        <source>T is a parameter here, and not the local temperature.</source>
        <translation>Aquí T es un parámetro, y no la temperatura local.</translation>
    </message>
    <message>
        <source>No temperature is given anywhere, so the run starts at 20 °C.</source>
        <translation>No se da ninguna temperatura, así que el cálculo empieza a 20 °C.</translation>
    </message>
    <message>
        <source>Give initial.temperature.</source>
        <translation>Indique initial.temperature.</translation>
    </message>
    <message>
        <source>Nothing fixes the temperature, so there is no steady state to find.</source>
        <translation>Nada fija la temperatura, así que no hay estado estacionario que hallar.</translation>
    </message>
    <message>
        <source>Give a boundary a temperature, convection, or an emissivity with an ambient temperature. Or make the run transient with time.end.</source>
        <translation>Dé a un contorno una temperatura, convección, o una emisividad con una temperatura ambiente. O haga el cálculo transitorio con time.end.</translation>
    </message>
    <message>
        <source>The fluid enters here at the reference temperature, {0:.6g} K.</source>
        <translation>El fluido entra aquí a la temperatura de referencia, {0:.6g} K.</translation>
    </message>
    <message>
        <source>Give the boundary a temperature.</source>
        <translation>Dé una temperatura al contorno.</translation>
    </message>
    <message>
        <source>Radiation between walls passes through a fluid, and the case has none.</source>
        <translation>La radiación entre paredes atraviesa un fluido, y el caso no tiene ninguno.</translation>
    </message>
    <message>
        <source>Fill the space between them with a shape, or give their boundary an ambient temperature to radiate to.</source>
        <translation>Llene con una forma el espacio entre ellas, o dé a su contorno una temperatura ambiente a la que irradiar.</translation>
    </message>
    <message>
        <source>The walls move, but radiate as they lie at the start.</source>
        <translation>Las paredes se mueven, pero irradian tal como están al comienzo.</translation>
    </message>
    <message>
        <source>Take the radiation as rough if they move far.</source>
        <translation>Tome la radiación como aproximada si se mueven mucho.</translation>
    </message>
    <message>
        <source>The solids fill the whole geometry, so there is no fluid.</source>
        <translation>Los sólidos llenan toda la geometría, así que no hay fluido.</translation>
    </message>
    <message>
        <source>Remove it.</source>
        <translation>Quítelo.</translation>
    </message>
    <message>
        <source>This source releases nothing.</source>
        <translation>Esta fuente no emite nada.</translation>
    </message>
    <message>
        <source>Give it heat or species, or remove it.</source>
        <translation>Dele heat o species, o quítela.</translation>
    </message>
    <message>
        <source>In an axisymmetric case gravity must lie along the axis.</source>
        <translation>En un caso axisimétrico la gravedad debe ir a lo largo del eje.</translation>
    </message>
    <message>
        <source>Give it along x, as in [-9.81, 0].</source>
        <translation>Indíquela según x, como en [-9.81, 0].</translation>
    </message>
    <message>
        <source>Give time.step: about a hundredth of the time in which things change.</source>
        <translation>Indique time.step: cerca de una centésima del tiempo en que cambian las cosas.</translation>
    </message>
    <message>
        <source>An opening is black, whatever its emissivity.</source>
        <translation>Una abertura es negra, sea cual sea su emisividad.</translation>
    </message>
    <message>
        <source>Radiation to the surroundings needs it: about 0.9 for paint, 0.1 for bright metal.</source>
        <translation>La radiación al entorno la necesita: cerca de 0.9 para pintura, 0.1 para metal pulido.</translation>
    </message>
    <message>
        <source>Heat</source>
        <translation>Calor</translation>
    </message>
    <message>
        <source>Switches on the temperature, in the fluid and the solids. Without a flow the fluid is at rest.</source>
        <translation>Activa la temperatura, en el fluido y en los sólidos. Sin un flujo, el fluido está en reposo.</translation>
    </message>
    <message>
        <source>Reference temperature</source>
        <translation>Temperatura de referencia</translation>
    </message>
    <message>
        <source>Where buoyancy is zero, and what heat transfer is measured against. Unless given: that of the inflow, else the initial one, else the mean of the boundaries&apos;.</source>
        <translation>Donde la flotación es nula, y contra la que se mide la transferencia de calor. Si no se da: la de la entrada, si no la inicial, si no la media de los contornos.</translation>
    </message>
    <message>
        <source>For the Nusselt number. Unless given, the greatest extent of the walls that pass heat.</source>
        <translation>Para el número de Nusselt. Si no se da, la mayor extensión de las paredes que transmiten calor.</translation>
    </message>
    <message>
        <source>Heat source</source>
        <translation>Fuente de calor</translation>
    </message>
    <message>
        <source>The power per volume that is given to the fluid, or to the solids if there is no fluid.</source>
        <translation>La potencia por volumen que recibe el fluido, o los sólidos si no hay fluido.</translation>
    </message>
    <message>
        <source>Viscous heating</source>
        <translation>Calentamiento viscoso</translation>
    </message>
    <message>
        <source>Whether friction warms the fluid. It matters in oil films and in very fast flow.</source>
        <translation>Si la fricción calienta el fluido. Importa en películas de aceite y en flujos muy rápidos.</translation>
    </message>
    <message>
        <source>Radiation between walls</source>
        <translation>Radiación entre paredes</translation>
    </message>
    <message>
        <source>Whether the walls radiate to each other through the fluid, which is transparent.</source>
        <translation>Si las paredes irradian entre sí a través del fluido, que es transparente.</translation>
    </message>
    <message>
        <source>Radiating clusters</source>
        <translation>Grupos radiantes</translation>
    </message>
    <message>
        <source>The most groups of wall facets that exchange radiation. More give sharper shadows.</source>
        <translation>El máximo de grupos de facetas que intercambian radiación. Con más, las sombras son más nítidas.</translation>
    </message>
    <message>
        <source>Decay rate</source>
        <translation>Tasa de decaimiento</translation>
    </message>
    <message>
        <source>The share that vanishes per second: 0.693 over the half-life.</source>
        <translation>La fracción que desaparece por segundo: 0.693 sobre el período de semidesintegración.</translation>
    </message>
    <message>
        <source>Expansion</source>
        <translation>Dilatación</translation>
    </message>
    <message>
        <source>The share by which a unit of concentration lowers the density, for buoyancy. It is negative for salt or a heavy gas.</source>
        <translation>La fracción en que una unidad de concentración reduce la densidad, para la flotación. Es negativa para la sal o un gas pesado.</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Fuentes</translation>
    </message>
    <message>
        <source>A release of heat or species at a point, or evenly over a region. In plane 2D it is per metre of depth.</source>
        <translation>Una emisión de calor o de especies en un punto, o repartida en una región. En 2D plano es por metro de profundidad.</translation>
    </message>
    <message>
        <source>Where it is released.</source>
        <translation>Dónde se emite.</translation>
    </message>
    <message>
        <source>The name of the shape that releases it.</source>
        <translation>El nombre de la forma que la emite.</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>The heat that is released in all.</source>
        <translation>El calor que se libera en total.</translation>
    </message>
    <message>
        <source>The amounts that are released per second: kg/s gives concentrations in kg/m³.</source>
        <translation>Las cantidades que se emiten por segundo: kg/s da concentraciones en kg/m³.</translation>
    </message>
    <message>
        <source>Conductivity</source>
        <translation>Conductividad</translation>
    </message>
    <message>
        <source>The heat flux for each unit of temperature gradient.</source>
        <translation>El flujo de calor por cada unidad de gradiente de temperatura.</translation>
    </message>
    <message>
        <source>Specific heat</source>
        <translation>Calor específico</translation>
    </message>
    <message>
        <source>The heat that warms a kilogram by one kelvin.</source>
        <translation>El calor que calienta un kilogramo en un kelvin.</translation>
    </message>
    <message>
        <source>Thermal expansion</source>
        <translation>Dilatación térmica</translation>
    </message>
    <message>
        <source>The share by which a kelvin lowers the density. With gravity it gives natural convection.</source>
        <translation>La fracción en que un kelvin reduce la densidad. Con gravedad da convección natural.</translation>
    </message>
    <message>
        <source>The power per volume that is given to this solid.</source>
        <translation>La potencia por volumen que recibe este sólido.</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatura</translation>
    </message>
    <message>
        <source>Of these faces, or of the fluid that enters by them.</source>
        <translation>De estas caras, o del fluido que entra por ellas.</translation>
    </message>
    <message>
        <source>Heat flux</source>
        <translation>Flujo de calor</translation>
    </message>
    <message>
        <source>Into the domain. It adds to convection and radiation; without any the face is insulated.</source>
        <translation>Hacia el dominio. Se suma a la convección y a la radiación; sin ninguno, la cara está aislada.</translation>
    </message>
    <message>
        <source>Convection coefficient</source>
        <translation>Coeficiente de convección</translation>
    </message>
    <message>
        <source>The heat flux to the outside for each kelvin of difference.</source>
        <translation>El flujo de calor al exterior por cada kelvin de diferencia.</translation>
    </message>
    <message>
        <source>Convection temperature</source>
        <translation>Temperatura de convección</translation>
    </message>
    <message>
        <source>Of the fluid outside, which is not modelled.</source>
        <translation>Del fluido exterior, que no se modela.</translation>
    </message>
    <message>
        <source>Emissivity</source>
        <translation>Emisividad</translation>
    </message>
    <message>
        <source>From 0 for a perfect reflector to 1 for a black face. Between walls it is 1 unless given.</source>
        <translation>De 0 para un reflector perfecto a 1 para una cara negra. Entre paredes es 1 si no se da.</translation>
    </message>
    <message>
        <source>Ambient temperature</source>
        <translation>Temperatura ambiente</translation>
    </message>
    <message>
        <source>Of the surroundings to which these faces radiate.</source>
        <translation>Del entorno al que irradian estas caras.</translation>
    </message>
    <message>
        <source>Shear, pressure, heat flux and the boundary layer at the nearest point of a wall.</source>
        <translation>Tensión de corte, presión, flujo de calor y capa límite en el punto más cercano de una pared.</translation>
    </message>
    <message>
        <source>The area of faces, the flow and the heat through them, and the mean of each field.</source>
        <translation>El área de unas caras, el caudal y el calor que las atraviesan, y la media de cada campo.</translation>
    </message>
    <message>
        <source>For the coefficients of the moments, or for the Nusselt number.</source>
        <translation>Para los coeficientes de los momentos, o para el número de Nusselt.</translation>
    </message>
    <message>
        <source>Of the fluid, for the heat-transfer coefficient; that of the heat table unless given.</source>
        <translation>Del fluido, para el coeficiente de transferencia de calor; si no se da, la de la tabla del calor.</translation>
    </message>
    <message>
        <source>The temperature at the start; the reference temperature unless given.</source>
        <translation>La temperatura al comienzo; si no se da, la de referencia.</translation>
    </message>
    <message>
        <source>A region that is solid. It is elastic if the structure is solved, and otherwise a rigid wall. It conducts heat if that is solved.</source>
        <translation>Una región sólida. Es elástica si se resuelve la estructura, y si no, una pared rígida. Conduce el calor si este se resuelve.</translation>
    </message>
    <message>
        <source>Give its parts in braces, as in {0}.</source>
        <translation>Indique sus partes entre llaves, como en {0}.</translation>
    </message>
    <message>
        <source>This row does not fit a table over temperature.</source>
        <translation>Esta fila no encaja en una tabla según la temperatura.</translation>
    </message>
    <message>
        <source>Give a temperature and a value in each row, by ascending temperature.</source>
        <translation>Indique una temperatura y un valor en cada fila, por temperatura creciente.</translation>
    </message>
    <message>
        <source>{0} is below absolute zero.</source>
        <translation>{0} está por debajo del cero absoluto.</translation>
    </message>
    <message>
        <source>A bare number is in kelvin. For degrees Celsius write it as in &quot;-10 degC&quot;.</source>
        <translation>Un número solo está en kelvin. Para grados Celsius escríbalo como &quot;-10 degC&quot;.</translation>
    </message>
    <message>
        <source>The formula gives {0:.6g} at x = {1:.6g}, y = {2:.6g}, z = {3:.6g}, t = {4:.6g}.</source>
        <translation>La fórmula da {0:.6g} en x = {1:.6g}, y = {2:.6g}, z = {3:.6g}, t = {4:.6g}.</translation>
    </message>
    <message>
        <source>The formula uses the temperature T, which the case does not solve.</source>
        <translation>La fórmula usa la temperatura T, que el caso no resuelve.</translation>
    </message>
    <message>
        <source>Add [heat], or define T in [parameters].</source>
        <translation>Añada [heat], o defina T en [parameters].</translation>
    </message>
    <message>
        <source>The formula gives {0:.6g} at T = {1:.6g} K.</source>
        <translation>La fórmula da {0:.6g} con T = {1:.6g} K.</translation>
    </message>
    <message>
        <source>T is in kelvin. Keep it to the range in which the formula holds, as in min(max(T, 250), 400).</source>
        <translation>T está en kelvin. Limítela al rango en que vale la fórmula, como en min(max(T, 250), 400).</translation>
    </message>
    <message>
        <source>Nothing fixes the temperature of the part at {0} m, so it has no steady state.</source>
        <translation>Nada fija la temperatura de la pieza en {0} m, así que no tiene estado estacionario.</translation>
    </message>
    <message>
        <source>Finding the view factors</source>
        <translation>Hallando los factores de visión</translation>
    </message>
    <message>
        <source>Nothing in the region &quot;{0}&quot; can take what this source releases.</source>
        <translation>Nada en la región &quot;{0}&quot; puede recibir lo que emite esta fuente.</translation>
    </message>
    <message>
        <source>The source at {0} m lies outside the domain, or releases a species in a solid.</source>
        <translation>La fuente en {0} m está fuera del dominio, o emite una especie dentro de un sólido.</translation>
    </message>
    <message>
        <source>Shorten the step, or refine the mesh where the gradients are steep.</source>
        <translation>Acorte el paso, o refine la malla donde los gradientes son fuertes.</translation>
    </message>
    <message>
        <source>Energy balance</source>
        <translation>Balance de energía</translation>
    </message>
    <message>
        <source>{0:.4g} W{3} comes in and {1:.4g} W{3} goes out, which agree to {2}.</source>
        <translation>Entran {0:.4g} W{3} y salen {1:.4g} W{3}, que concuerdan al {2}.</translation>
    </message>
    <message>
        <source>{0:.4g} J{4} came in, {1:.4g} J{4} went out and {2:.4g} J{4} was stored, which agree to {3}.</source>
        <translation>Entraron {0:.4g} J{4}, salieron {1:.4g} J{4} y se acumularon {2:.4g} J{4}, que concuerdan al {3}.</translation>
    </message>
    <message>
        <source>Balance of {0}</source>
        <translation>Balance de {0}</translation>
    </message>
    <message>
        <source>Per second {0:.4g} comes in and {1:.4g} goes out or decays, which agree to {2}.</source>
        <translation>Por segundo entra {0:.4g} y sale o decae {1:.4g}, que concuerdan al {2}.</translation>
    </message>
    <message>
        <source>{0:.4g} came in, {1:.4g} went out or decayed and {2:.4g} was stored, which agree to {3}.</source>
        <translation>Entró {0:.4g}, salió o decayó {1:.4g} y se acumuló {2:.4g}, que concuerdan al {3}.</translation>
    </message>
    <message>
        <source>It lies between {0:.5g} K and {1:.5g} K.</source>
        <translation>Está entre {0:.5g} K y {1:.5g} K.</translation>
    </message>
    <message>
        <source>That is below absolute zero: more heat is taken away than can come. Check the signs and the units of the fluxes and sources.</source>
        <translation>Eso está por debajo del cero absoluto: se extrae más calor del que puede llegar. Revise los signos y las unidades de los flujos y las fuentes.</translation>
    </message>
    <message>
        <source>Buoyancy</source>
        <translation>Flotación</translation>
    </message>
    <message>
        <source>The density differs by up to {0}, and the Grashof number of the domain&apos;s height is {1:.2g}.</source>
        <translation>La densidad difiere hasta en un {0}, y el número de Grashof de la altura del dominio es {1:.2g}.</translation>
    </message>
    <message>
        <source>Boussinesq&apos;s model takes such differences to be small. Past 20%, take the answer as rough.</source>
        <translation>El modelo de Boussinesq supone que esas diferencias son pequeñas. Por encima del 20%, tome el resultado como aproximado.</translation>
    </message>
    <message>
        <source>Past about 1e9 natural convection is turbulent. Choose a turbulence model.</source>
        <translation>Por encima de cerca de 1e9 la convección natural es turbulenta. Elija un modelo de turbulencia.</translation>
    </message>
    <message>
        <source>The part has the temperature of the fluid, so no heat passes.</source>
        <translation>La pieza tiene la temperatura del fluido, así que no pasa calor.</translation>
    </message>
    <message>
        <source>An emissivity lies between 0 and 1.</source>
        <translation>Una emisividad está entre 0 y 1.</translation>
    </message>
    <message>
        <source>Give the amount that is released.</source>
        <translation>Indique la cantidad que se emite.</translation>
    </message>
    <message>
        <source>No gas has a value of {0:.6g} here.</source>
        <translation>Ningún gas tiene aquí un valor de {0:.6g}.</translation>
    </message>
    <message>
        <source>The pressure of a gas is absolute, and its temperature is in kelvin. Give a value above 0, such as &quot;1 atm&quot; or &quot;20 degC&quot;.</source>
        <translation>La presión de un gas es absoluta, y su temperatura va en kelvin. Dé un valor mayor que 0, como &quot;1 atm&quot; o &quot;20 degC&quot;.</translation>
    </message>
    <message>
        <source>A gas of this total temperature cannot reach {0:.6g} m/s.</source>
        <translation>Un gas con esta temperatura total no puede alcanzar {0:.6g} m/s.</translation>
    </message>
    <message>
        <source>Raise it, or give the static temperature in its place.</source>
        <translation>Auméntela, o dé en su lugar la temperatura estática.</translation>
    </message>
    <message>
        <source>The static pressure is above the total pressure.</source>
        <translation>La presión estática es mayor que la presión total.</translation>
    </message>
    <message>
        <source>Lower it, or remove it.</source>
        <translation>Redúzcala o quítela.</translation>
    </message>
    <message>
        <source>The gas enters at Mach {0:.3g}, so nothing inside can set its pressure.</source>
        <translation>El gas entra a Mach {0:.3g}, así que nada del interior puede fijar su presión.</translation>
    </message>
    <message>
        <source>Give the inlet its static pressure as well.</source>
        <translation>Dé también a la entrada su presión estática.</translation>
    </message>
    <message>
        <source>The gas enters at Mach {0:.3g}, so the flow inside sets its pressure.</source>
        <translation>El gas entra a Mach {0:.3g}, así que el flujo interior fija su presión.</translation>
    </message>
    <message>
        <source>Remove the static pressure, or make the boundary a far field.</source>
        <translation>Quite la presión estática, o convierta el contorno en un campo lejano.</translation>
    </message>
    <message>
        <source>A compressible flow cannot have this.</source>
        <translation>Un flujo compresible no admite esto.</translation>
    </message>
    <message>
        <source>Remove it: the gas has a temperature of its own, and its walls take thermal conditions without this table.</source>
        <translation>Quítela: el gas tiene su propia temperatura, y sus paredes admiten condiciones térmicas sin esta tabla.</translation>
    </message>
    <message>
        <source>Remove it, and give the walls layers that begin at a y+ of about 1.</source>
        <translation>Quítelo, y dé a las paredes capas que empiecen en un y+ cercano a 1.</translation>
    </message>
    <message>
        <source>Choose &quot;spalart-allmaras&quot;.</source>
        <translation>Elija &quot;spalart-allmaras&quot;.</translation>
    </message>
    <message>
        <source>Use an outlet with a pressure.</source>
        <translation>Use una salida con una presión.</translation>
    </message>
    <message>
        <source>An inviscid gas feels neither the sliding nor the heat of a wall.</source>
        <translation>Un gas no viscoso no siente ni el deslizamiento ni el calor de una pared.</translation>
    </message>
    <message>
        <source>A gas takes the temperature only of a wall that it sticks to.</source>
        <translation>Un gas solo toma la temperatura de una pared a la que se adhiere.</translation>
    </message>
    <message>
        <source>A gas exchanges heat only with its walls.</source>
        <translation>Un gas solo intercambia calor con sus paredes.</translation>
    </message>
    <message>
        <source>A compressible flow needs the absolute pressure outside, such as &quot;1 atm&quot;.</source>
        <translation>Un flujo compresible necesita la presión absoluta exterior, como &quot;1 atm&quot;.</translation>
    </message>
    <message>
        <source>A total pressure needs the temperature of the gas at rest beside it.</source>
        <translation>Una presión total necesita además la temperatura del gas en reposo.</translation>
    </message>
    <message>
        <source>A compressible flow needs the temperature of the gas that enters.</source>
        <translation>Un flujo compresible necesita la temperatura del gas que entra.</translation>
    </message>
    <message>
        <source>Any two of pressure, temperature and density fix the third.</source>
        <translation>Dos cualesquiera entre presión, temperatura y densidad fijan la tercera.</translation>
    </message>
    <message>
        <source>Remove one of them.</source>
        <translation>Quite una de ellas.</translation>
    </message>
    <message>
        <source>Nothing tells the state of the gas at the start.</source>
        <translation>Nada indica el estado del gas al comienzo.</translation>
    </message>
    <message>
        <source>Give [initial] two of pressure, temperature and density.</source>
        <translation>Dé a [initial] dos de las claves pressure, temperature y density.</translation>
    </message>
    <message>
        <source>This applies only to a compressible flow.</source>
        <translation>Esto solo vale para un flujo compresible.</translation>
    </message>
    <message>
        <source>Remove it, or choose flow.model = &quot;compressible&quot;.</source>
        <translation>Quítelo, o elija flow.model = &quot;compressible&quot;.</translation>
    </message>
    <message>
        <source>A compressible flow needs a gas.</source>
        <translation>Un flujo compresible necesita un gas.</translation>
    </message>
    <message>
        <source>Choose &quot;air&quot;, or give gas_constant, gamma and viscosity in place of the material.</source>
        <translation>Elija &quot;air&quot;, o dé gas_constant, gamma y viscosity en lugar del material.</translation>
    </message>
    <message>
        <source>An explicit scheme is stable up to 1, so it will take each step in parts.</source>
        <translation>Un esquema explícito es estable hasta 1, así que dará cada paso por partes.</translation>
    </message>
    <message>
        <source>Lower it, or choose time.scheme = &quot;bdf2&quot;.</source>
        <translation>Redúzcalo, o elija time.scheme = &quot;bdf2&quot;.</translation>
    </message>
    <message>
        <source>Compressible</source>
        <translation>Compresible</translation>
    </message>
    <message>
        <source>An ideal gas above Mach 0.3, or with sound or shock waves. Pressures are absolute.</source>
        <translation>Un gas ideal por encima de Mach 0.3, o con ondas sonoras o de choque. Las presiones son absolutas.</translation>
    </message>
    <message>
        <source>Total temperature</source>
        <translation>Temperatura total</translation>
    </message>
    <message>
        <source>That which the entering gas has at rest, as in a chamber.</source>
        <translation>La que tiene en reposo el gas que entra, como en una cámara.</translation>
    </message>
    <message>
        <source>The static pressure outside. In a compressible flow it is absolute and must be given, but at an inlet only if that is supersonic.</source>
        <translation>La presión estática exterior. En un flujo compresible es absoluta y obligatoria, pero en una entrada solo si esta es supersónica.</translation>
    </message>
    <message>
        <source>Gas constant</source>
        <translation>Constante del gas</translation>
    </message>
    <message>
        <source>R in p = ρ R T: 8314.46 over the molar mass in g/mol.</source>
        <translation>R en p = ρ R T: 8314.46 dividido por la masa molar en g/mol.</translation>
    </message>
    <message>
        <source>Ratio of specific heats</source>
        <translation>Relación de calores específicos</translation>
    </message>
    <message>
        <source>1.4 for air, 1.67 for helium, about 1.2 for the exhaust of a rocket.</source>
        <translation>1.4 para el aire, 1.67 para el helio, cerca de 1.2 para los gases de un cohete.</translation>
    </message>
    <message>
        <source>Prandtl number</source>
        <translation>Número de Prandtl</translation>
    </message>
    <message>
        <source>It gives the conductivity from the viscosity.</source>
        <translation>Da la conductividad a partir de la viscosidad.</translation>
    </message>
    <message>
        <source>Viscosity at 0 °C</source>
        <translation>Viscosidad a 0 °C</translation>
    </message>
    <message>
        <source>For Sutherland&apos;s law; that of air unless given.</source>
        <translation>Para la ley de Sutherland; la del aire si no se indica.</translation>
    </message>
    <message>
        <source>Sutherland&apos;s temperature</source>
        <translation>Temperatura de Sutherland</translation>
    </message>
    <message>
        <source>For the coefficients; unless given, the fluid&apos;s, or that of a gas in the far field or at an inlet.</source>
        <translation>Para los coeficientes; si no se indica, la del fluido, o la de un gas en el campo lejano o en una entrada.</translation>
    </message>
    <message>
        <source>Pressure behind</source>
        <translation>Presión por detrás</translation>
    </message>
    <message>
        <source>What pushes on the faces from their other side, such as the free stream&apos;s pressure. It matters unless they enclose a body.</source>
        <translation>La que empuja las caras desde su otro lado, como la presión de la corriente libre. Importa salvo que encierren un cuerpo.</translation>
    </message>
    <message>
        <source>The dynamic viscosity; 0 is inviscid. In a compressible flow it may be &quot;sutherland&quot;, as it is for air.</source>
        <translation>La viscosidad dinámica; 0 es no viscoso. En un flujo compresible puede ser &quot;sutherland&quot;, como lo es para el aire.</translation>
    </message>
    <message>
        <source>Of a gas at the start, in place of its pressure or its temperature.</source>
        <translation>De un gas al comienzo, en lugar de su presión o de su temperatura.</translation>
    </message>
    <message>
        <source>SSP Runge-Kutta 3</source>
        <translation>Runge-Kutta 3 SSP</translation>
    </message>
    <message>
        <source>Explicit, for shocks in motion. Only for a compressible flow.</source>
        <translation>Explícito, para ondas de choque en movimiento. Solo para un flujo compresible.</translation>
    </message>
    <message>
        <source>A steady run gives up after this many: unless given, 300, or 600 for a turbulent or compressible flow.</source>
        <translation>Un cálculo estacionario se rinde tras este número: si no se indica, 300, o 600 para un flujo turbulento o compresible.</translation>
    </message>
    <message>
        <source>Ambient pressure</source>
        <translation>Presión ambiente</translation>
    </message>
    <message>
        <source>On the faces that the gas does not wet. Without it they lie in a vacuum.</source>
        <translation>Sobre las caras que el gas no moja. Sin ella quedan en el vacío.</translation>
    </message>
    <message>
        <source>Give a number, or choose flow.model = &quot;compressible&quot;.</source>
        <translation>Dé un número, o elija flow.model = &quot;compressible&quot;.</translation>
    </message>
    <message>
        <source>Give a number, or &quot;sutherland&quot;.</source>
        <translation>Dé un número, o &quot;sutherland&quot;.</translation>
    </message>
    <message>
        <source>The explicit scheme is stable only up to a step of {0:.3g} s, because of the cells near {1} m.</source>
        <translation>El esquema explícito solo es estable hasta un paso de {0:.3g} s, por las celdas cercanas a {1} m.</translation>
    </message>
    <message>
        <source>Choose time.scheme = &quot;bdf2&quot;, or shorten the step.</source>
        <translation>Elija time.scheme = &quot;bdf2&quot;, o acorte el paso.</translation>
    </message>
    <message>
        <source>The explicit scheme is stable up to {0:.3g} s, so it takes each step in parts.</source>
        <translation>El esquema explícito es estable hasta {0:.3g} s, así que da cada paso por partes.</translation>
    </message>
    <message>
        <source>The implicit step from t = {0:g} s did not converge, least of all near {1} m.</source>
        <translation>El paso implícito desde t = {0:g} s no convergió, sobre todo cerca de {1} m.</translation>
    </message>
    <message>
        <source>Shorten the step, or choose time.scheme = &quot;ssp-rk3&quot; for shocks in motion.</source>
        <translation>Acorte el paso, o elija time.scheme = &quot;ssp-rk3&quot; para ondas de choque en movimiento.</translation>
    </message>
    <message>
        <source>Put a surface monitor on each opening: it gives the total pressure p_total.</source>
        <translation>Ponga un monitor de superficie en cada abertura: da la presión total p_total.</translation>
    </message>
    <message>
        <source>The Reynolds number is {0}, on the walls&apos; length of {1:.3g} m at {2:.3g} m/s. A supersonic boundary layer is laminar up to roughly {3}.</source>
        <translation>El número de Reynolds es {0}, con la longitud de las paredes de {1:.3g} m a {2:.3g} m/s. Una capa límite supersónica es laminar hasta aproximadamente {3}.</translation>
    </message>
    <message>
        <source>Mach number</source>
        <translation>Número de Mach</translation>
    </message>
    <message>
        <source>The top speed would be Mach {0:.2g} in air, but the density is taken as constant.</source>
        <translation>La velocidad máxima sería Mach {0:.2g} en aire, pero la densidad se considera constante.</translation>
    </message>
    <message>
        <source>If the fluid is a gas, choose flow.model = &quot;compressible&quot;.</source>
        <translation>Si el fluido es un gas, elija flow.model = &quot;compressible&quot;.</translation>
    </message>
    <message>
        <source>In the last state it reaches {0:.3g}.</source>
        <translation>En el último estado llega a {0:.3g}.</translation>
    </message>
    <message>
        <source>So slow a steady flow is more accurate with flow.model = &quot;incompressible&quot;.</source>
        <translation>Un flujo estacionario tan lento es más preciso con flow.model = &quot;incompressible&quot;.</translation>
    </message>
    <message>
        <source>Ideal gas</source>
        <translation>Gas ideal</translation>
    </message>
    <message>
        <source>In the last state the temperature reaches {0:.0f} K.</source>
        <translation>En el último estado la temperatura llega a {0:.0f} K.</translation>
    </message>
    <message>
        <source>A real gas that hot stores more heat and dissociates, so it would be cooler behind shocks. Check that gamma and gas_constant are those of the hot gas.</source>
        <translation>Un gas real tan caliente almacena más calor y se disocia, así que estaría más frío tras las ondas de choque. Compruebe que gamma y gas_constant sean los del gas caliente.</translation>
    </message>
    <message>
        <source>Give a ratio of specific heats above 1, and at most 3.</source>
        <translation>Dé una relación de calores específicos mayor que 1, y de 3 como máximo.</translation>
    </message>
    <message>
        <source>Give a Mach number above 0, and under 100.</source>
        <translation>Dé un número de Mach mayor que 0 y menor que 100.</translation>
    </message>
    <message>
        <source>The chamber&apos;s pressure must be above that outside.</source>
        <translation>La presión de la cámara debe ser mayor que la exterior.</translation>
    </message>
    <message>
        <source>surface tension</source>
        <translation>tensión superficial</translation>
    </message>
    <message>
        <source>A wave gauge needs a free surface and gravity.</source>
        <translation>Un medidor de nivel necesita una superficie libre y gravedad.</translation>
    </message>
    <message>
        <source>Add [free_surface] and flow.gravity, or use a probe.</source>
        <translation>Añada [free_surface] y flow.gravity, o use una sonda.</translation>
    </message>
    <message>
        <source>The gas is heavier than the liquid: {0:.4g} kg/m³ against {1:.4g}.</source>
        <translation>El gas es más pesado que el líquido: {0:.4g} kg/m³ frente a {1:.4g}.</translation>
    </message>
    <message>
        <source>Put the heavier one in [fluid], and give the lighter one as the gas.</source>
        <translation>Ponga el más pesado en [fluid], y dé el más liviano como gas.</translation>
    </message>
    <message>
        <source>Air is entrained by the turbulence under a free surface.</source>
        <translation>El aire lo incorpora la turbulencia bajo una superficie libre.</translation>
    </message>
    <message>
        <source>Add [free_surface] and set flow.turbulence = &quot;k-omega-sst&quot;, or remove this key.</source>
        <translation>Añada [free_surface] y ponga flow.turbulence = &quot;k-omega-sst&quot;, o quite esta clave.</translation>
    </message>
    <message>
        <source>Bubbles rise against gravity. Give it, as in [0, -9.81].</source>
        <translation>Las burbujas suben contra la gravedad. Indíquela, como en [0, -9.81].</translation>
    </message>
    <message>
        <source>Nothing brings any bubbles.</source>
        <translation>Nada aporta burbujas.</translation>
    </message>
    <message>
        <source>Give a boundary a gas_flow_rate or a gas_fraction, or give bubbles.initial or bubbles.entrainment.</source>
        <translation>Dé a un contorno un gas_flow_rate o una gas_fraction, o indique bubbles.initial o bubbles.entrainment.</translation>
    </message>
    <message>
        <source>This cannot be combined with [{0}].</source>
        <translation>Esto no se puede combinar con [{0}].</translation>
    </message>
    <message>
        <source>Without gravity, a level has no meaning.</source>
        <translation>Sin gravedad, un nivel no tiene sentido.</translation>
    </message>
    <message>
        <source>Give flow.gravity, or give the boundary a liquid share in place of its level.</source>
        <translation>Indique flow.gravity, o dé al contorno una fracción de líquido en lugar de su nivel.</translation>
    </message>
    <message>
        <source>The gas fraction is {0:.3g}, and the bubble model holds from 0 to {1}.</source>
        <translation>La fracción de gas es {0:.3g}, y el modelo de burbujas vale de 0 a {1}.</translation>
    </message>
    <message>
        <source>The gas fraction is {0:.3g} near {2} m, and the bubble model holds from 0 to {1}.</source>
        <translation>La fracción de gas es {0:.3g} cerca de {2} m, y el modelo de burbujas vale de 0 a {1}.</translation>
    </message>
    <message>
        <source>Past that, bubbles merge into slugs. Bring less gas, let it out by a degassing face, or resolve it with [free_surface].</source>
        <translation>Más allá, las burbujas se unen en tapones. Aporte menos gas, déjelo salir por una cara de desgasificación, o resuélvalo con [free_surface].</translation>
    </message>
    <message>
        <source>The initial surface leaves no liquid in the domain: the level is nowhere negative.</source>
        <translation>La superficie inicial no deja líquido en el dominio: el nivel no es negativo en ningún punto.</translation>
    </message>
    <message>
        <source>Write a formula that is negative in the liquid, such as &quot;y - 0.5&quot; for water up to 0.5 m, and check its unit. A vessel may start empty only if liquid enters it.</source>
        <translation>Escriba una fórmula que sea negativa en el líquido, como &quot;y - 0.5&quot; para agua hasta 0.5 m, y revise su unidad. Un recipiente solo puede empezar vacío si le entra líquido.</translation>
    </message>
    <message>
        <source>This needs a flow.</source>
        <translation>Esto necesita un flujo.</translation>
    </message>
    <message>
        <source>Add the table [flow], with gravity.</source>
        <translation>Añada la tabla [flow], con gravedad.</translation>
    </message>
    <message>
        <source>A flow of two phases is followed in time, and this run is steady.</source>
        <translation>Un flujo de dos fases se sigue en el tiempo, y este cálculo es estacionario.</translation>
    </message>
    <message>
        <source>Give time.end. For a flow that settles, take a few times as long as the liquid needs to pass through.</source>
        <translation>Indique time.end. Para un flujo que se estabiliza, tome varias veces lo que tarda el líquido en atravesarlo.</translation>
    </message>
    <message>
        <source>Waves would grow under this scheme, so the run takes bdf2.</source>
        <translation>Con este esquema las olas crecerían, así que el cálculo usa bdf2.</translation>
    </message>
    <message>
        <source>A flow of two phases finds its own initial pressure.</source>
        <translation>Un flujo de dos fases halla su propia presión inicial.</translation>
    </message>
    <message>
        <source>Gives weight to liquids and gases, and buoyancy to warm fluid, species and elastic solids. An incompressible flow of one phase gives the pressure without its hydrostatic part.</source>
        <translation>Da peso a líquidos y gases, y flotación al fluido caliente, a las especies y a los sólidos elásticos. Un flujo incompresible de una fase da la presión sin su parte hidrostática.</translation>
    </message>
    <message>
        <source>Wave gauge</source>
        <translation>Medidor de nivel</translation>
    </message>
    <message>
        <source>The level of the free surface and the depth of the liquid, on the vertical through a point.</source>
        <translation>El nivel de la superficie libre y la profundidad del líquido, en la vertical de un punto.</translation>
    </message>
    <message>
        <source>Free surface</source>
        <translation>Superficie libre</translation>
    </message>
    <message>
        <source>A gas beside the fluid, which is then the liquid. The run must be transient.</source>
        <translation>Un gas junto al fluido, que pasa a ser el líquido. El cálculo debe ser transitorio.</translation>
    </message>
    <message>
        <source>Initial surface</source>
        <translation>Superficie inicial</translation>
    </message>
    <message>
        <source>A formula in x, y and z that is negative in the liquid at the start, such as y - 0.5.</source>
        <translation>Una fórmula en x, y, z que al inicio es negativa en el líquido, como y - 0.5.</translation>
    </message>
    <message>
        <source>Gas density</source>
        <translation>Densidad del gas</translation>
    </message>
    <message>
        <source>That of air unless given.</source>
        <translation>La del aire, si no se indica.</translation>
    </message>
    <message>
        <source>Gas viscosity</source>
        <translation>Viscosidad del gas</translation>
    </message>
    <message>
        <source>The dynamic viscosity; that of air unless given.</source>
        <translation>La viscosidad dinámica; la del aire, si no se indica.</translation>
    </message>
    <message>
        <source>Surface tension</source>
        <translation>Tensión superficial</translation>
    </message>
    <message>
        <source>0.073 N/m between water and air. It matters in drops and waves of a few centimetres or less.</source>
        <translation>0.073 N/m entre agua y aire. Importa en gotas y olas de pocos centímetros o menos.</translation>
    </message>
    <message>
        <source>Bubbles</source>
        <translation>Burbujas</translation>
    </message>
    <message>
        <source>Air bubbles that are too small for the mesh. They rise through the liquid, lift it and dissolve in it. The run must be transient.</source>
        <translation>Burbujas de aire demasiado pequeñas para la malla. Suben por el líquido, lo elevan y se disuelven en él. El cálculo debe ser transitorio.</translation>
    </message>
    <message>
        <source>Bubble diameter</source>
        <translation>Diámetro de burbuja</translation>
    </message>
    <message>
        <source>Of new bubbles, under the ambient pressure. They shrink with depth and as they dissolve.</source>
        <translation>De las burbujas nuevas, a la presión ambiente. Se encogen con la profundidad y al disolverse.</translation>
    </message>
    <message>
        <source>Initial gas fraction</source>
        <translation>Fracción inicial de gas</translation>
    </message>
    <message>
        <source>The share of the volume that bubbles take at the start, up to 0.3.</source>
        <translation>La fracción del volumen que ocupan las burbujas al inicio, hasta 0.3.</translation>
    </message>
    <message>
        <source>Slip velocity</source>
        <translation>Velocidad de ascenso</translation>
    </message>
    <message>
        <source>How fast a lone bubble rises through the liquid. Unless given, it follows from its size.</source>
        <translation>Lo rápido que sube por el líquido una burbuja aislada. Si no se indica, resulta de su tamaño.</translation>
    </message>
    <message>
        <source>Entrainment coefficient</source>
        <translation>Coeficiente de incorporación</translation>
    </message>
    <message>
        <source>Lets a turbulent free surface take in air: 0.5 is usual, and 0 is none. It needs k-ω SST.</source>
        <translation>Deja que una superficie libre turbulenta incorpore aire: 0.5 es lo habitual, y 0 es nada. Necesita k-ω SST.</translation>
    </message>
    <message>
        <source>The absolute pressure where p is 0. Saturation is measured against it.</source>
        <translation>La presión absoluta donde p es 0. La saturación se mide respecto de ella.</translation>
    </message>
    <message>
        <source>Water temperature</source>
        <translation>Temperatura del agua</translation>
    </message>
    <message>
        <source>It sets the density of the bubbles, and how much gas the water can hold.</source>
        <translation>Fija la densidad de las burbujas, y cuánto gas admite el agua.</translation>
    </message>
    <message>
        <source>Gas dissolves</source>
        <translation>El gas se disuelve</translation>
    </message>
    <message>
        <source>Whether nitrogen and oxygen pass between the bubbles and the liquid.</source>
        <translation>Si el nitrógeno y el oxígeno pasan entre las burbujas y el líquido.</translation>
    </message>
    <message>
        <source>Initial saturation</source>
        <translation>Saturación inicial</translation>
    </message>
    <message>
        <source>The dissolved air at the start, and in what enters unless its boundary says otherwise. Write &quot;110 %&quot;, or 1.1.</source>
        <translation>El aire disuelto al inicio, y en lo que entra si su contorno no dice otra cosa. Escriba &quot;110 %&quot;, o 1.1.</translation>
    </message>
    <message>
        <source>Transfer velocity</source>
        <translation>Velocidad de transferencia</translation>
    </message>
    <message>
        <source>The mass-transfer coefficient on the liquid&apos;s side. Unless given, it follows from the bubbles&apos; size and slip.</source>
        <translation>El coeficiente de transferencia de masa del lado del líquido. Si no se indica, resulta del tamaño y del ascenso de las burbujas.</translation>
    </message>
    <message>
        <source>Solubility of nitrogen</source>
        <translation>Solubilidad del nitrógeno</translation>
    </message>
    <message>
        <source>What the liquid holds under one atmosphere of the pure gas; that of fresh water unless given.</source>
        <translation>Lo que admite el líquido bajo una atmósfera del gas puro; la del agua dulce, si no se indica.</translation>
    </message>
    <message>
        <source>Solubility of oxygen</source>
        <translation>Solubilidad del oxígeno</translation>
    </message>
    <message>
        <source>Water level</source>
        <translation>Nivel del agua</translation>
    </message>
    <message>
        <source>The height of the water outside, as a coordinate against gravity. Liquid enters below it, and an outlet feels its weight.</source>
        <translation>La altura del agua exterior, como coordenada contra la gravedad. Por debajo entra líquido, y una salida siente su peso.</translation>
    </message>
    <message>
        <source>Liquid share</source>
        <translation>Fracción de líquido</translation>
    </message>
    <message>
        <source>Of what enters: 1 for liquid, 0 for gas. Unless given it is as at the start, but an inlet that starts dry brings liquid.</source>
        <translation>De lo que entra: 1 para líquido, 0 para gas. Si no se indica es como al inicio, pero una entrada que empieza seca trae líquido.</translation>
    </message>
    <message>
        <source>Contact angle</source>
        <translation>Ángulo de contacto</translation>
    </message>
    <message>
        <source>Between the surface and these faces, within the liquid: 90° unless given, and less where the liquid wets them.</source>
        <translation>Entre la superficie y estas caras, dentro del líquido: 90° si no se indica, y menos donde el líquido las moja.</translation>
    </message>
    <message>
        <source>Gas flow rate</source>
        <translation>Caudal de gas</translation>
    </message>
    <message>
        <source>The volume of air, under the ambient pressure, that these faces release as bubbles per time.</source>
        <translation>El volumen de aire, a la presión ambiente, que estas caras liberan como burbujas por unidad de tiempo.</translation>
    </message>
    <message>
        <source>Gas fraction</source>
        <translation>Fracción de gas</translation>
    </message>
    <message>
        <source>The share of bubbles in the liquid that enters, up to 0.3.</source>
        <translation>La fracción de burbujas en el líquido que entra, hasta 0.3.</translation>
    </message>
    <message>
        <source>Saturation</source>
        <translation>Saturación</translation>
    </message>
    <message>
        <source>The dissolved air in the liquid that enters. Write &quot;110 %&quot;, or 1.1.</source>
        <translation>El aire disuelto en el líquido que entra. Escriba &quot;110 %&quot;, o 1.1.</translation>
    </message>
    <message>
        <source>Degassing</source>
        <translation>Desgasificación</translation>
    </message>
    <message>
        <source>Whether bubbles leave by these faces while the liquid stays, as at a calm surface.</source>
        <translation>Si las burbujas salen por estas caras mientras el líquido se queda, como en una superficie en calma.</translation>
    </message>
    <message>
        <source>The inlet lies above its water level, so that no liquid can carry its flow rate.</source>
        <translation>La entrada está por encima de su nivel de agua, así que ningún líquido puede llevar su caudal.</translation>
    </message>
    <message>
        <source>Raise water_level, or remove it if liquid fills the inlet.</source>
        <translation>Suba water_level, o quítelo si el líquido llena la entrada.</translation>
    </message>
    <message>
        <source>The saturation is {0:.4g}%.</source>
        <translation>La saturación es {0:.4g}%.</translation>
    </message>
    <message>
        <source>Give it as a share, such as 1.1 for 110%.</source>
        <translation>Indíquela como fracción, como 1.1 para 110%.</translation>
    </message>
    <message>
        <source>The liquid fills the whole domain at the start.</source>
        <translation>El líquido llena todo el dominio al inicio.</translation>
    </message>
    <message>
        <source>If that is not meant, check the unit of the level, and leave room above it.</source>
        <translation>Si no es lo que quiere, revise la unidad del nivel, y deje espacio por encima.</translation>
    </message>
    <message>
        <source>The step is too long for the waves or the speed of the phases, so it is taken in parts: {0} at t = {1:g} s.</source>
        <translation>El paso es demasiado largo para las olas o la rapidez de las fases, así que se da por partes: {0} en t = {1:g} s.</translation>
    </message>
    <message>
        <source>Remove time.step, and the run chooses its own.</source>
        <translation>Quite time.step, y el cálculo elegirá el suyo.</translation>
    </message>
    <message>
        <source>The step from t = {0:g} s would have to be taken in {1:.2g} parts.</source>
        <translation>El paso desde t = {0:g} s tendría que darse en {1:.2g} partes.</translation>
    </message>
    <message>
        <source>At t = {0:g} s: {1}</source>
        <translation>En t = {0:g} s: {1}</translation>
    </message>
    <message>
        <source>The vertical through this point misses the domain.</source>
        <translation>La vertical de este punto no pasa por el dominio.</translation>
    </message>
    <message>
        <source>The loss of total pressure is not defined for two phases.</source>
        <translation>La pérdida de presión total no está definida para dos fases.</translation>
    </message>
    <message>
        <source>Compare wave gauges, or put a surface monitor on each opening.</source>
        <translation>Compare medidores de nivel, o ponga un monitor de superficie en cada abertura.</translation>
    </message>
    <message>
        <source>Phase volumes</source>
        <translation>Volúmenes de las fases</translation>
    </message>
    <message>
        <source>The liquid fills {0:.4g} m³{2} and the gas {1:.4g} m³{2}.</source>
        <translation>El líquido ocupa {0:.4g} m³{2} y el gas {1:.4g} m³{2}.</translation>
    </message>
    <message>
        <source>The liquid has kept its volume to {0}.</source>
        <translation>El líquido ha conservado su volumen con un error de {0}.</translation>
    </message>
    <message>
        <source>There was {0:.4g} m³{4} of liquid at the start; {1:.4g} came in and {2:.4g} went out, which agree to {3}.</source>
        <translation>Al inicio había {0:.4g} m³{4} de líquido; entraron {1:.4g} y salieron {2:.4g}, lo que cuadra con un error de {3}.</translation>
    </message>
    <message>
        <source>Shorten the step, and check that the given flows of a closed vessel balance.</source>
        <translation>Acorte el paso, y revise que los caudales dados de un recipiente cerrado se compensen.</translation>
    </message>
    <message>
        <source>In the last state it is {0:.1f} cells thick on average.</source>
        <translation>En el último estado tiene en promedio {0:.1f} celdas de espesor.</translation>
    </message>
    <message>
        <source>It has broken into spray, films or foam that are finer than the cells. The bulk of the liquid holds, but take splashes and peaks of pressure as rough.</source>
        <translation>Se ha roto en rocío, películas o espuma más finos que las celdas. El grueso del líquido es fiable, pero tome como aproximadas las salpicaduras y los picos de presión.</translation>
    </message>
    <message>
        <source>Bubbles take {0:.4g} m³{3}, or {1} of the liquid&apos;s volume, and have reached {2} at one place.</source>
        <translation>Las burbujas ocupan {0:.4g} m³{3}, o el {1} del volumen del líquido, y han llegado al {2} en un punto.</translation>
    </message>
    <message>
        <source>The model holds up to {0}, past which bubbles merge into slugs. Bring less gas, let it out by a degassing face, or resolve it with a free surface.</source>
        <translation>El modelo vale hasta el {0}; más allá las burbujas se unen en tapones. Aporte menos gas, déjelo salir por una cara de desgasificación, o resuélvalo con una superficie libre.</translation>
    </message>
    <message>
        <source>Balance of air</source>
        <translation>Balance de aire</translation>
    </message>
    <message>
        <source>In bubbles and dissolved, {0:.4g} kg{4} came in, {1:.4g} went out and {2:.4g} was stored, which agree to {3}.</source>
        <translation>En burbujas y disueltos, entraron {0:.4g} kg{4}, salieron {1:.4g} y se acumularon {2:.4g}, lo que cuadra con un error de {3}.</translation>
    </message>
    <message>
        <source>Dissolved gas</source>
        <translation>Gas disuelto</translation>
    </message>
    <message>
        <source>The saturation is {0:.1f}% on average and {1:.1f}% at most. Fish suffer above about 110%.</source>
        <translation>La saturación es del {0:.1f}% en promedio y del {1:.1f}% como máximo. Los peces sufren por encima del 110%, aproximadamente.</translation>
    </message>
    <message>
        <source>The excess over 100% rests on the entrainment coefficient and the bubbles&apos; size, which vary from site to site. Fit them to a measurement, or try a range of both.</source>
        <translation>El exceso sobre el 100% depende del coeficiente de incorporación y del tamaño de las burbujas, que varían de una obra a otra. Ajústelos a una medición, o pruebe un rango de ambos.</translation>
    </message>
    <message>
        <source>Give the amplitude of the shaking.</source>
        <translation>Indique la amplitud de la sacudida.</translation>
    </message>
    <message>
        <source>Give the length of the column.</source>
        <translation>Indique el largo de la columna.</translation>
    </message>
    <message>
        <source>The column must be shorter than the tank, which is {0:.4g} m long.</source>
        <translation>La columna debe ser más corta que el tanque, que mide {0:.4g} m.</translation>
    </message>
    <message>
        <source>The water must move along a level axis. Choose another.</source>
        <translation>El agua debe moverse según un eje horizontal. Elija otro.</translation>
    </message>
    <message>
        <source>Give the depth of the water.</source>
        <translation>Indique la profundidad del agua.</translation>
    </message>
    <message>
        <source>The water must be less deep than the space is high, {0:.4g} m.</source>
        <translation>La profundidad del agua debe ser menor que la altura del espacio, {0:.4g} m.</translation>
    </message>
    <message>
        <source>In 2D the panel method takes plane shapes, which are neither regions nor named &quot;{0}&quot;.</source>
        <translation>En 2D el método de paneles admite formas planas, que no sean regiones ni se llamen &quot;{0}&quot;.</translation>
    </message>
    <message>
        <source>Only the bodies of a 3D panel flow can turn.</source>
        <translation>Solo pueden girar los cuerpos de un flujo de paneles 3D.</translation>
    </message>
    <message>
        <source>The bodies of a panel flow have no regions.</source>
        <translation>Los cuerpos de un flujo de paneles no tienen regiones.</translation>
    </message>
    <message>
        <source>Only a sharp trailing edge sheds a wake, and without one there is no lift.</source>
        <translation>Solo un borde de fuga agudo desprende una estela, y sin ella no hay sustentación.</translation>
    </message>
    <message>
        <source>Set closed = true, or use a shape of type &quot;wing&quot;.</source>
        <translation>Ponga closed = true, o use una forma de tipo &quot;wing&quot;.</translation>
    </message>
    <message>
        <source>A panel flow passes round its bodies, and not through a passage.</source>
        <translation>Un flujo de paneles rodea sus cuerpos, y no atraviesa un conducto.</translation>
    </message>
    <message>
        <source>Remove passage, or choose flow.model = &quot;incompressible&quot;.</source>
        <translation>Quite passage, o elija flow.model = &quot;incompressible&quot;.</translation>
    </message>
    <message>
        <source>This applies only to a 2D panel flow.</source>
        <translation>Esto solo vale para un flujo de paneles 2D.</translation>
    </message>
    <message>
        <source>Remove it. In 3D the panels are the cells of the mesh, and each run has one stream.</source>
        <translation>Quítelo. En 3D los paneles son las celdas de la malla, y cada cálculo tiene una sola corriente.</translation>
    </message>
    <message>
        <source>The faces of a panel flow are all walls.</source>
        <translation>Todas las caras de un flujo de paneles son paredes.</translation>
    </message>
    <message>
        <source>Remove this boundary; flow.velocity gives the stream.</source>
        <translation>Quite este contorno; flow.velocity da la corriente.</translation>
    </message>
    <message>
        <source>The stream does not run along the axis, so the flow would not be steady.</source>
        <translation>La corriente no sigue el eje, por lo que el flujo no sería estacionario.</translation>
    </message>
    <message>
        <source>Turn flow.velocity or the axis. A body that only spins in place takes the rotation in a [boundary].</source>
        <translation>Gire flow.velocity o el eje. Un cuerpo que solo gira sobre sí mismo lleva la rotación en un [boundary].</translation>
    </message>
    <message>
        <source>Thin cells along an opening stir up the surface that crosses it.</source>
        <translation>Las celdas delgadas junto a una abertura agitan la superficie que la cruza.</translation>
    </message>
    <message>
        <source>Keep the layers to the walls.</source>
        <translation>Limite las capas a las paredes.</translation>
    </message>
    <message>
        <source>The first station has no airfoil.</source>
        <translation>La primera sección no tiene perfil.</translation>
    </message>
    <message>
        <source>Give it naca or file.</source>
        <translation>Dele naca o file.</translation>
    </message>
    <message>
        <source>This station does not lie beyond the one before it, at {0:.6g} m.</source>
        <translation>Esta sección no está más allá de la anterior, en {0:.6g} m.</translation>
    </message>
    <message>
        <source>List the stations from the root to the tip.</source>
        <translation>Ordene las secciones de la raíz a la punta.</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; has {1} stations, and needs from 2 to {2}.</source>
        <translation>&quot;{0}&quot; tiene {1} secciones, y necesita de 2 a {2}.</translation>
    </message>
    <message>
        <source>Give each a [[station]] with its position, chord, twist and airfoil.</source>
        <translation>Dé a cada una un [[station]] con su posición, cuerda, torsión y perfil.</translation>
    </message>
    <message>
        <source>The first station of a symmetric wing must lie at position 0.</source>
        <translation>La primera sección de un ala simétrica debe estar en la posición 0.</translation>
    </message>
    <message>
        <source>Add one there, or set symmetric = false.</source>
        <translation>Agregue una allí, o ponga symmetric = false.</translation>
    </message>
    <message>
        <source>The blades would meet at the axis.</source>
        <translation>Las palas se tocarían en el eje.</translation>
    </message>
    <message>
        <source>Begin them at a greater radius, or with a shorter chord.</source>
        <translation>Empiécelas en un radio mayor, o con una cuerda más corta.</translation>
    </message>
    <message>
        <source>This applies only to a panel flow whose bodies are all wings or rotors.</source>
        <translation>Esto solo vale para un flujo de paneles cuyos cuerpos sean todos alas o rotores.</translation>
    </message>
    <message>
        <source>Remove it, and give the sizes in [mesh].</source>
        <translation>Quítelo, y dé los tamaños en [mesh].</translation>
    </message>
    <message>
        <source>This has no effect on the panels of wings and rotors.</source>
        <translation>Esto no afecta a los paneles de alas y rotores.</translation>
    </message>
    <message>
        <source>Use chord_panels and span_panels, or mesh.scale.</source>
        <translation>Use chord_panels y span_panels, o mesh.scale.</translation>
    </message>
    <message>
        <source>Potential flow round the shapes, which are the bodies. It takes seconds.</source>
        <translation>Flujo potencial en torno a las formas, que son los cuerpos. Tarda segundos.</translation>
    </message>
    <message>
        <source>About how many on each 2D body.</source>
        <translation>Cuántos, aproximadamente, en cada cuerpo 2D.</translation>
    </message>
    <message>
        <source>Of all 3D bodies together, as of a rotor: anticlockwise, seen from the tip of the axis.</source>
        <translation>De todos los cuerpos 3D juntos, como de un rotor: antihoraria, vista desde la punta del eje.</translation>
    </message>
    <message>
        <source>Its direction, which the stream must run along. It is x unless given.</source>
        <translation>Su dirección, que la corriente debe seguir. Es x si no se indica.</translation>
    </message>
    <message>
        <source>Sweep velocity</source>
        <translation>Velocidad según la envergadura</translation>
    </message>
    <message>
        <source>Of the outer flow along the span of an infinite swept wall.</source>
        <translation>Del flujo exterior a lo largo de una pared infinita en flecha.</translation>
    </message>
    <message>
        <source>Spin</source>
        <translation>Giro</translation>
    </message>
    <message>
        <source>Of a body of revolution about its axis.</source>
        <translation>De un cuerpo de revolución en torno a su eje.</translation>
    </message>
    <message>
        <source>Wing</source>
        <translation>Ala</translation>
    </message>
    <message>
        <source>From its stations, with the chord along x, lift along y and the span along z.</source>
        <translation>A partir de sus secciones, con la cuerda según x, la sustentación según y, y la envergadura según z.</translation>
    </message>
    <message>
        <source>Rotor</source>
        <translation>Rotor</translation>
    </message>
    <message>
        <source>Blades from their stations, for a stream along x and a positive rotation about x.</source>
        <translation>Palas a partir de sus secciones, para una corriente según x y una rotación positiva en torno a x.</translation>
    </message>
    <message>
        <source>Nose up, about the leading edge. On a wing or rotor it adds to the twist of each station.</source>
        <translation>Con la nariz hacia arriba, en torno al borde de ataque. En un ala o rotor se suma a la torsión de cada sección.</translation>
    </message>
    <message>
        <source>Symmetric</source>
        <translation>Simétrica</translation>
    </message>
    <message>
        <source>The stations describe one half, from position 0.</source>
        <translation>Las secciones describen una mitad, desde la posición 0.</translation>
    </message>
    <message>
        <source>Blades</source>
        <translation>Palas</translation>
    </message>
    <message>
        <source>The first lies along z.</source>
        <translation>La primera está sobre z.</translation>
    </message>
    <message>
        <source>Propeller</source>
        <translation>Hélice</translation>
    </message>
    <message>
        <source>The suction side faces upstream. On a turbine it faces downstream.</source>
        <translation>La cara de succión mira aguas arriba. En una turbina mira aguas abajo.</translation>
    </message>
    <message>
        <source>Panels along the chord</source>
        <translation>Paneles en la cuerda</translation>
    </message>
    <message>
        <source>On each side, in a panel flow.</source>
        <translation>En cada cara, en un flujo de paneles.</translation>
    </message>
    <message>
        <source>Panels along the span</source>
        <translation>Paneles en la envergadura</translation>
    </message>
    <message>
        <source>About how many from end to end, in a panel flow. Each station adds a row of points.</source>
        <translation>Cuántos, aproximadamente, de extremo a extremo, en un flujo de paneles. Cada sección agrega una fila de puntos.</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Secciones</translation>
    </message>
    <message>
        <source>The sections of a wing or a blade, from root to tip. Its surface runs straight from one to the next, and its trailing edge is made sharp.</source>
        <translation>Las secciones de un ala o una pala, de la raíz a la punta. Su superficie va recta de una a la siguiente, y su borde de fuga se afila.</translation>
    </message>
    <message>
        <source>Wing or rotor</source>
        <translation>Ala o rotor</translation>
    </message>
    <message>
        <source>The name of its shape, if there are several.</source>
        <translation>El nombre de su forma, si hay varias.</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>Along the span; on a rotor, the radius.</source>
        <translation>En la envergadura; en un rotor, el radio.</translation>
    </message>
    <message>
        <source>Twist</source>
        <translation>Torsión</translation>
    </message>
    <message>
        <source>About the quarter chord: nose up on a wing, and from the plane of rotation on a rotor.</source>
        <translation>En torno al cuarto de cuerda: con la nariz hacia arriba en un ala, y desde el plano de rotación en un rotor.</translation>
    </message>
    <message>
        <source>Four or five digits. Without this or a file, the airfoil is that of the station before.</source>
        <translation>Cuatro o cinco dígitos. Sin esto ni un archivo, el perfil es el de la sección anterior.</translation>
    </message>
    <message>
        <source>The airfoil&apos;s coordinates, in Selig or Lednicer layout.</source>
        <translation>Las coordenadas del perfil, en formato Selig o Lednicer.</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Retroceso</translation>
    </message>
    <message>
        <source>The x of the quarter chord, which sweeps a wing.</source>
        <translation>La x del cuarto de cuerda, que da la flecha a un ala.</translation>
    </message>
    <message>
        <source>Rise</source>
        <translation>Elevación</translation>
    </message>
    <message>
        <source>Its y, which gives a wing its dihedral.</source>
        <translation>Su y, que da el diedro a un ala.</translation>
    </message>
    <message>
        <source>This asks for about {0:.0f} panels and {1:.3g} GB of memory; this computer can hold about {2:.0f} panels.</source>
        <translation>Esto pide unos {0:.0f} paneles y {1:.3g} GB de memoria; en esta computadora caben unos {2:.0f} paneles.</translation>
    </message>
    <message>
        <source>Use fewer and larger panels, and check the units: a bare number is in metres.</source>
        <translation>Use menos paneles y más grandes, y revise las unidades: un número solo está en metros.</translation>
    </message>
    <message>
        <source>A panel flow needs the bodies, and not a mesh of the fluid.</source>
        <translation>Un flujo de paneles necesita los cuerpos, y no una malla del fluido.</translation>
    </message>
    <message>
        <source>Give the geometry as CAD or STL, or choose flow.model = &quot;incompressible&quot;.</source>
        <translation>Dé la geometría como CAD o STL, o elija flow.model = &quot;incompressible&quot;.</translation>
    </message>
    <message>
        <source>Finding how the panels act on each other</source>
        <translation>Calculando la influencia entre los paneles</translation>
    </message>
    <message>
        <source>The equations of the panels have no solution.</source>
        <translation>Las ecuaciones de los paneles no tienen solución.</translation>
    </message>
    <message>
        <source>Check that the bodies neither touch nor cross, and use smaller panels where they are thin.</source>
        <translation>Compruebe que los cuerpos no se toquen ni se crucen, y use paneles menores donde sean delgados.</translation>
    </message>
    <message>
        <source>Two bodies overlap near {0} m.</source>
        <translation>Dos cuerpos se superponen cerca de {0} m.</translation>
    </message>
    <message>
        <source>Move them apart.</source>
        <translation>Sepárelos.</translation>
    </message>
    <message>
        <source>The flow does not leave a wing by its trailing edge, so it has no lift.</source>
        <translation>El flujo no deja un ala por su borde de fuga, por lo que no tiene sustentación.</translation>
    </message>
    <message>
        <source>Let the stream run along x, and a rotor turn with a positive speed about x.</source>
        <translation>Haga que la corriente siga x, y que un rotor gire con velocidad positiva en torno a x.</translation>
    </message>
    <message>
        <source>A wake passes through a body near {0} m, where the pressure will be wrong.</source>
        <translation>Una estela atraviesa un cuerpo cerca de {0} m, donde la presión será errónea.</translation>
    </message>
    <message>
        <source>Move that body out of the wake, or solve the case with the Navier-Stokes equations.</source>
        <translation>Saque ese cuerpo de la estela, o resuelva el caso con las ecuaciones de Navier-Stokes.</translation>
    </message>
    <message>
        <source>The flow has probably stalled there. Lower the angle of attack, or solve the case with the Navier-Stokes equations.</source>
        <translation>Es probable que el flujo haya entrado allí en pérdida. Baje el ángulo de ataque, o resuelva el caso con las ecuaciones de Navier-Stokes.</translation>
    </message>
    <message>
        <source>The probe at {0} m lies within a body.</source>
        <translation>La sonda en {0} m está dentro de un cuerpo.</translation>
    </message>
    <message>
        <source>The surface is open along {0} edges, and panels need closed bodies.</source>
        <translation>La superficie está abierta en {0} aristas, y los paneles necesitan cuerpos cerrados.</translation>
    </message>
    <message>
        <source>Close the holes in the CAD program.</source>
        <translation>Cierre los agujeros en el programa de CAD.</translation>
    </message>
    <message>
        <source>This wall moves across itself, so its body would not stay in place.</source>
        <translation>Esta pared se mueve a través de sí misma, por lo que su cuerpo no quedaría en su lugar.</translation>
    </message>
    <message>
        <source>Let it turn about its own axis of symmetry, or turn all bodies with flow.rotation.</source>
        <translation>Hágala girar en torno a su propio eje de simetría, o gire todos los cuerpos con flow.rotation.</translation>
    </message>
    <message>
        <source>The flow stays attached.</source>
        <translation>El flujo sigue adherido.</translation>
    </message>
    <message>
        <source>The flow has left {0} of the surface.</source>
        <translation>El flujo se ha desprendido del {0} de la superficie.</translation>
    </message>
    <message>
        <source>It is near or past the stall, where the lift comes out too high and the drag too low. Lower the angle of attack, or solve the Navier-Stokes equations.</source>
        <translation>Está cerca de la pérdida o más allá, donde la sustentación resulta excesiva y la resistencia escasa. Baje el ángulo de ataque, o resuelva las ecuaciones de Navier-Stokes.</translation>
    </message>
    <message>
        <source>The layer holds up to the separation line, but the pressure behind it and the drag do not. For those, solve the Navier-Stokes equations.</source>
        <translation>La capa vale hasta la línea de desprendimiento, pero no la presión detrás de ella ni la resistencia. Para ellas, resuelva las ecuaciones de Navier-Stokes.</translation>
    </message>
    <message>
        <source>Wake</source>
        <translation>Estela</translation>
    </message>
    <message>
        <source>The rotor slows the wind by {0}.</source>
        <translation>El rotor frena el viento un {0}.</translation>
    </message>
    <message>
        <source>From about 40% on its wake breaks down, which helices cannot describe. Lower the speed of rotation, or raise the pitch.</source>
        <translation>Desde un 40% su estela se deshace, lo que las hélices no pueden describir. Baje la velocidad de rotación, o aumente el paso.</translation>
    </message>
    <message>
        <source>This is no table of up to {0} stations.</source>
        <translation>Esto no es una tabla de hasta {0} secciones.</translation>
    </message>
    <message>
        <source>Give each row a position and a chord, and then any of twist, NACA number, offset and rise.</source>
        <translation>Dé a cada fila una posición y una cuerda y, si quiere, torsión, número NACA, retroceso y elevación.</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Estudio</translation>
    </message>
    <message>
        <source>A series of runs: a sweep, a test of the mesh, or an adaptation of it. A single run ignores it.</source>
        <translation>Una serie de cálculos: un barrido, una prueba de la malla o su adaptación. Un cálculo suelto no la tiene en cuenta.</translation>
    </message>
    <message>
        <source>Table of points</source>
        <translation>Tabla de puntos</translation>
    </message>
    <message>
        <source>A sweep with a run for each row. Each heading names a parameter, with any unit in brackets.</source>
        <translation>Un barrido con un cálculo por fila. Cada encabezado nombra un parámetro, con su unidad entre corchetes si la tiene.</translation>
    </message>
    <message>
        <source>Error bars</source>
        <translation>Barras de error</translation>
    </message>
    <message>
        <source>Runs the case&apos;s mesh and two coarser ones, and gives each value an error bar.</source>
        <translation>Calcula la malla del caso y dos más gruesas, y da a cada valor una barra de error.</translation>
    </message>
    <message>
        <source>Ratio of sizes</source>
        <translation>Razón de tamaños</translation>
    </message>
    <message>
        <source>From one of those meshes to the next. By default 2 in 2D and 1.5 in 3D.</source>
        <translation>De una de esas mallas a la siguiente. Si no se da, 2 en 2D y 1.5 en 3D.</translation>
    </message>
    <message>
        <source>Adapt up to, cells</source>
        <translation>Adaptar hasta, celdas</translation>
    </message>
    <message>
        <source>Refines a steady run&apos;s mesh where its error is large, again and again, up to this many cells.</source>
        <translation>Refina la malla de un cálculo estacionario donde su error es grande, una y otra vez, hasta este número de celdas.</translation>
    </message>
    <message>
        <source>Start from the last run</source>
        <translation>Partir del último cálculo</translation>
    </message>
    <message>
        <source>A steady run starts from the solution before it. Where a flow has several steady states, that may decide which it finds.</source>
        <translation>Un cálculo estacionario parte de la solución anterior. Si un flujo tiene varios estados estacionarios, eso puede decidir cuál encuentra.</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Barrido</translation>
    </message>
    <message>
        <source>A run for each combination of these values of parameters.</source>
        <translation>Un cálculo por cada combinación de estos valores de los parámetros.</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valores</translation>
    </message>
    <message>
        <source>A list, as in [10, 20, 30], or a range, as in { from = 10, to = 30, count = 5 }. A range may have a step in place of its count, or spacing = &quot;log&quot;.</source>
        <translation>Una lista, como [10, 20, 30], o un rango, como { from = 10, to = 30, count = 5 }. Un rango puede tener step en lugar de count, o spacing = &quot;log&quot;.</translation>
    </message>
    <message>
        <source>No parameter is named &quot;{0}&quot;.</source>
        <translation>Ningún parámetro se llama «{0}».</translation>
    </message>
    <message>
        <source>Add it to [parameters], and use it in the settings that are to vary.</source>
        <translation>Añádalo a [parameters], y úselo en los ajustes que deban variar.</translation>
    </message>
    <message>
        <source>The study would have {0:.6g} runs, and the limit is {1}.</source>
        <translation>El estudio tendría {0:.6g} cálculos, y el límite es {1}.</translation>
    </message>
    <message>
        <source>Give fewer values, and check the unit of any step.</source>
        <translation>Dé menos valores, y revise la unidad del paso.</translation>
    </message>
    <message>
        <source>This range does not give two values or more.</source>
        <translation>Este rango no da dos valores o más.</translation>
    </message>
    <message>
        <source>Give a whole count from 2 on, or a step shorter than the range. On a log spacing both ends must have the same sign.</source>
        <translation>Dé una cantidad entera de 2 en adelante, o un paso menor que el rango. Con espaciado logarítmico, los dos extremos deben tener el mismo signo.</translation>
    </message>
    <message>
        <source>The table does not have a heading over each column.</source>
        <translation>La tabla no tiene un encabezado sobre cada columna.</translation>
    </message>
    <message>
        <source>Put the names of the parameters in the line above the numbers.</source>
        <translation>Ponga los nombres de los parámetros en la línea que está sobre los números.</translation>
    </message>
    <message>
        <source>Two columns are headed &quot;{0}&quot;.</source>
        <translation>Dos columnas tienen el encabezado «{0}».</translation>
    </message>
    <message>
        <source>Give a value for each parameter.</source>
        <translation>Dé un valor para cada parámetro.</translation>
    </message>
    <message>
        <source>The case asks for no study.</source>
        <translation>El caso no pide ningún estudio.</translation>
    </message>
    <message>
        <source>Add [study] with one of: {0}.</source>
        <translation>Añada [study] con uno de estos: {0}.</translation>
    </message>
    <message>
        <source>The mesh has {0} nodes, too few to share among {1} ranks.</source>
        <translation>La malla tiene {0} nodos, muy pocos para repartirlos entre {1} procesos.</translation>
    </message>
    <message>
        <source>Use fewer ranks: each should have 10,000 nodes or more.</source>
        <translation>Use menos procesos: cada uno debería tener 10 000 nodos o más.</translation>
    </message>
    <message>
        <source>This Zonda cannot run on several ranks: {0}.</source>
        <translation>Este Zonda no puede calcular con varios procesos: {0}.</translation>
    </message>
    <message>
        <source>Install Open MPI and PETSc (libpetsc-real-dev) and build it again, or run without mpirun.</source>
        <translation>Instale Open MPI y PETSc (libpetsc-real-dev) y vuelva a compilarlo, o calcule sin mpirun.</translation>
    </message>
    <message>
        <source>The launcher started several ranks, but MPI finds only one.</source>
        <translation>El lanzador inició varios procesos, pero MPI solo encuentra uno.</translation>
    </message>
    <message>
        <source>Use the mpirun of the MPI that Zonda was built with.</source>
        <translation>Use el mpirun del MPI con el que se compiló Zonda.</translation>
    </message>
    <message>
        <source>A run on several ranks does not cover {0}.</source>
        <translation>Un cálculo con varios procesos no admite {0}.</translation>
    </message>
    <message>
        <source>Run the case without mpirun, where it uses all the processors of one machine.</source>
        <translation>Calcule el caso sin mpirun, y usará todos los procesadores de una máquina.</translation>
    </message>
    <message>
        <source>Sharing the mesh out</source>
        <translation>Repartiendo la malla</translation>
    </message>
    <message>
        <source>Solving. Ranks: {0}. Threads in each: {1}.</source>
        <translation>Calculando. Procesos: {0}. Hilos en cada uno: {1}.</translation>
    </message>
    <message>
        <source>No run of this study has given an answer.</source>
        <translation>Ningún cálculo de este estudio ha dado un resultado.</translation>
    </message>
    <message>
        <source>See study.csv in it for the reasons.</source>
        <translation>Vea los motivos en su study.csv.</translation>
    </message>
    <message>
        <source>No adapted mesh could be made with fewer than {0:.0f} cells.</source>
        <translation>No se pudo hacer una malla adaptada con menos de {0:.0f} celdas.</translation>
    </message>
    <message>
        <source>Raise study.max_cells, and resume the study.</source>
        <translation>Aumente study.max_cells y reanude el estudio.</translation>
    </message>
    <message>
        <source>converges</source>
        <translation>converge</translation>
    </message>
    <message>
        <source>the same on all meshes</source>
        <translation>igual en todas las mallas</translation>
    </message>
    <message>
        <source>not monotone: no error bar</source>
        <translation>no monótono: sin barra de error</translation>
    </message>
    <message>
        <source>not yet converging: no error bar</source>
        <translation>aún no converge: sin barra de error</translation>
    </message>
    <message>
        <source>not known on three meshes: no error bar</source>
        <translation>no se conoce en tres mallas: sin barra de error</translation>
    </message>
    <message>
        <source>This folder holds the results of a single run.</source>
        <translation>Esta carpeta contiene los resultados de un cálculo suelto.</translation>
    </message>
    <message>
        <source>Choose another folder for the study.</source>
        <translation>Elija otra carpeta para el estudio.</translation>
    </message>
    <message>
        <source>There is no study to resume.</source>
        <translation>No hay ningún estudio que reanudar.</translation>
    </message>
    <message>
        <source>The last solution was no good start, so the run starts afresh.</source>
        <translation>La última solución no fue un buen punto de partida, así que el cálculo empieza de nuevo.</translation>
    </message>
    <message>
        <source>Run {0} gave no answer.</source>
        <translation>El cálculo {0} no dio resultado.</translation>
    </message>
    <message>
        <source>A ready mesh cannot be made coarser or finer.</source>
        <translation>Una malla ya hecha no se puede engrosar ni refinar.</translation>
    </message>
    <message>
        <source>Give the geometry as CAD or STL, or run a few meshes of your own.</source>
        <translation>Dé la geometría como CAD o STL, o calcule varias mallas propias.</translation>
    </message>
    <message>
        <source>A boundary layer on its own has no mesh to study.</source>
        <translation>Una capa límite sola no tiene malla que estudiar.</translation>
    </message>
    <message>
        <source>Sweep a parameter that gives boundary_layer.terms.</source>
        <translation>Barra un parámetro que dé boundary_layer.terms.</translation>
    </message>
    <message>
        <source>Only a steady run can adapt its mesh.</source>
        <translation>Solo un cálculo estacionario puede adaptar su malla.</translation>
    </message>
    <message>
        <source>Remove time.end, or study.max_cells.</source>
        <translation>Quite time.end o study.max_cells.</translation>
    </message>
    <message>
        <source>The mesh of panels, of a structure or of a flow that moves it cannot be adapted.</source>
        <translation>No se puede adaptar la malla de paneles, la de una estructura ni la de un flujo que la mueve.</translation>
    </message>
    <message>
        <source>Use study.convergence, and refine the mesh by hand.</source>
        <translation>Use study.convergence, y refine la malla a mano.</translation>
    </message>
    <message>
        <source>Mesh convergence</source>
        <translation>Convergencia de la malla</translation>
    </message>
    <message>
        <source>Not all three meshes gave an answer, so there are no error bars.</source>
        <translation>No dieron resultado las tres mallas, así que no hay barras de error.</translation>
    </message>
    <message>
        <source>If the coarsest failed, lower study.ratio or refine the case&apos;s own mesh.</source>
        <translation>Si falló la más gruesa, reduzca study.ratio o refine la malla del caso.</translation>
    </message>
    <message>
        <source>The widest error bar is that of {0}: {1}.</source>
        <translation>La barra de error más ancha es la de {0}: {1}.</translation>
    </message>
    <message>
        <source>These do not converge monotonically, and have no error bar: {0}.</source>
        <translation>Estos no convergen de forma monótona, y no tienen barra de error: {0}.</translation>
    </message>
    <message>
        <source>No value differs between the meshes.</source>
        <translation>Ningún valor difiere entre las mallas.</translation>
    </message>
    <message>
        <source>Refine the case&apos;s mesh, and ask again.</source>
        <translation>Refine la malla del caso y vuelva a preguntar.</translation>
    </message>
    <message>
        <source>Adaptation</source>
        <translation>Adaptación</translation>
    </message>
    <message>
        <source>No adapted mesh gave an answer.</source>
        <translation>Ninguna malla adaptada dio resultado.</translation>
    </message>
    <message>
        <source>The last refinement, to {0} cells, changed {1} by {2}.</source>
        <translation>El último refinamiento, a {0} celdas, cambió {1} en un {2}.</translation>
    </message>
    <message>
        <source>{0} of {1} runs gave an answer.</source>
        <translation>Dieron resultado {0} de {1} cálculos.</translation>
    </message>
    <message>
        <source>See the status and the checks of each run.</source>
        <translation>Vea el estado y las comprobaciones de cada cálculo.</translation>
    </message>
    <message>
        <source>The study has done {0} of its {1} runs.</source>
        <translation>El estudio ha hecho {0} de sus {1} cálculos.</translation>
    </message>
    <message>
        <source>The study has ended, with answers from {0} of its {1} runs.</source>
        <translation>El estudio ha terminado, con resultados de {0} de sus {1} cálculos.</translation>
    </message>
    <message>
        <source>Run {0} of the adaptation</source>
        <translation>Cálculo {0} de la adaptación</translation>
    </message>
    <message>
        <source>Run {0} of {1}: {2}</source>
        <translation>Cálculo {0} de {1}: {2}</translation>
    </message>
    <message>
        <source>Just {0} of the cells are nearly flat, which does little harm. Only a study of the mesh can show whether the cells are small enough.</source>
        <translation>Solo el {0} de las celdas son casi planas, lo que perjudica poco. Solo un estudio de la malla puede mostrar si las celdas son lo bastante pequeñas.</translation>
    </message>
    <message>
        <source>The cells are well shaped: the widest angle is {0:.0f}°. Only a study of the mesh can show whether they are small enough.</source>
        <translation>Las celdas tienen buena forma: el mayor ángulo es de {0:.0f}°. Solo un estudio de la malla puede mostrar si son lo bastante pequeñas.</translation>
    </message>
    <message>
        <source>No run has begun to solve in this folder.</source>
        <translation>Ningún cálculo ha empezado en esta carpeta.</translation>
    </message>
    <message>
        <source>Choose the run&apos;s results folder, once its job has started and its mesh is made.</source>
        <translation>Elija la carpeta de resultados del cálculo, cuando su trabajo haya empezado y su malla esté hecha.</translation>
    </message>
    <message>
        <source>The folder for the study; by default CASENAME-study</source>
        <translation>La carpeta del estudio; si no se da, CASENAME-study</translation>
    </message>
    <message>
        <source>Run the sweep or the mesh study of a case</source>
        <translation>Calcular el barrido o el estudio de malla de un caso</translation>
    </message>
    <message>
        <source>Keep the runs that have ended, and go on</source>
        <translation>Conservar los cálculos terminados, y seguir</translation>
    </message>
    <message>
        <source>Run the study without mpirun, or each of its points with run and --set.</source>
        <translation>Calcule el estudio sin mpirun, o cada uno de sus puntos con run y --set.</translation>
    </message>
    <message>
        <source>A case may have {0} keys, each of up to {1} parts.</source>
        <translation>Un caso puede tener {0} claves, cada una de hasta {1} partes.</translation>
    </message>
    <message>
        <source>Check that it is the right file, or make it smaller.</source>
        <translation>Compruebe que sea el archivo correcto, o redúzcalo.</translation>
    </message>
    <message>
        <source>This table has {0} entries, and the limit is {1}.</source>
        <translation>Esta tabla tiene {0} entradas, y el límite es {1}.</translation>
    </message>
    <message>
        <source>Give many shapes as one CAD file, and many probes as a line.</source>
        <translation>Dé muchas formas como un solo archivo CAD, y muchas sondas como una línea.</translation>
    </message>
</context>
<context>
    <name>zonda::gui::AirfoilWizard</name>
    <message>
        <source>NACA number, or file</source>
        <translation>Número NACA, o archivo</translation>
    </message>
    <message>
        <source>Reynolds number</source>
        <translation>Número de Reynolds</translation>
    </message>
    <message>
        <source>First angle [°]</source>
        <translation>Primer ángulo [°]</translation>
    </message>
    <message>
        <source>Last angle [°]</source>
        <translation>Último ángulo [°]</translation>
    </message>
    <message>
        <source>Step [°]</source>
        <translation>Paso [°]</translation>
    </message>
    <message>
        <source>Amplification N</source>
        <translation>Amplificación N</translation>
    </message>
    <message>
        <source>Trip, as a share of the chord</source>
        <translation>Turbulador, como fracción de la cuerda</translation>
    </message>
    <message>
        <source>none: free transition</source>
        <translation>ninguno: transición libre</translation>
    </message>
    <message>
        <source>Airfoil Polar</source>
        <translation>Polar de un perfil</translation>
    </message>
    <message>
        <source>Choose the Airfoil</source>
        <translation>Elija el perfil alar</translation>
    </message>
    <message>
        <source>Angles: %1. Each is solved by panels with their boundary layers, which holds until the flow stalls.</source>
        <translation>Ángulos: %1. Cada uno se resuelve por paneles con sus capas límite, lo que vale hasta la entrada en pérdida.</translation>
    </message>
    <message>
        <source>Under a Reynolds number of 100,000, long separation bubbles make the answer rough.</source>
        <translation>Por debajo de un número de Reynolds de 100 000, las largas burbujas de separación hacen el resultado solo aproximado.</translation>
    </message>
    <message>
        <source>The Reynolds number must be greater than 0.</source>
        <translation>El número de Reynolds debe ser mayor que 0.</translation>
    </message>
</context>
<context>
    <name>zonda::gui::Banner</name>
    <message>
        <source>Close this message</source>
        <translation>Cerrar este mensaje</translation>
    </message>
    <message>
        <source>Further problems: %1</source>
        <translation>Otros problemas: %1</translation>
    </message>
</context>
<context>
    <name>zonda::gui::Comparison</name>
    <message>
        <source>Reading the runs…</source>
        <translation>Leyendo los cálculos…</translation>
    </message>
    <message>
        <source>Two Runs Compared</source>
        <translation>Comparación de dos cálculos</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Colorear por</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>Monitor</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferencia</translation>
    </message>
    <message>
        <source>In per cent</source>
        <translation>En porcentaje</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Dibujando…</translation>
    </message>
</context>
<context>
    <name>zonda::gui::Desktop</name>
    <message>
        <source>There are unsaved changes from a time when Zonda ended unexpectedly.</source>
        <translation>Hay cambios sin guardar de una vez en que Zonda terminó de forma inesperada.</translation>
    </message>
    <message>
        <source>To recover them, choose Start Page in the File menu.</source>
        <translation>Para recuperarlos, elija Página de inicio en el menú Archivo.</translation>
    </message>
    <message>
        <source>&amp;Preferences…</source>
        <translation>&amp;Preferencias…</translation>
    </message>
    <message>
        <source>Theme and language</source>
        <translation>Tema e idioma</translation>
    </message>
    <message>
        <source>&amp;Shortcuts</source>
        <translation>A&amp;tajos</translation>
    </message>
    <message>
        <source>List the keys and the uses of the mouse</source>
        <translation>Listar las teclas y los usos del ratón</translation>
    </message>
    <message>
        <source>The language will change the next time Zonda starts.</source>
        <translation>El idioma cambiará la próxima vez que se abra Zonda.</translation>
    </message>
</context>
<context>
    <name>zonda::gui::DisplayForm</name>
    <message>
        <source>Number of streamlines</source>
        <translation>Cantidad de líneas de corriente</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Colorear por</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Izquierda</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Derecha</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vista</translation>
    </message>
    <message>
        <source>Edges of the mesh</source>
        <translation>Aristas de la malla</translation>
    </message>
    <message>
        <source>Cool to warm</source>
        <translation>De frío a cálido</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Colores</translation>
    </message>
    <message>
        <source>The value at the low end of the colour bar</source>
        <translation>El valor del extremo inferior de la barra de colores</translation>
    </message>
    <message>
        <source>The value at the high end of the colour bar</source>
        <translation>El valor del extremo superior de la barra de colores</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Rango</translation>
    </message>
    <message>
        <source>The low end must be less than the high end.</source>
        <translation>El extremo inferior debe ser menor que el superior.</translation>
    </message>
    <message>
        <source>Number of arrows</source>
        <translation>Cantidad de flechas</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Plano</translation>
    </message>
    <message>
        <source>The value on the isosurface</source>
        <translation>El valor sobre la isosuperficie</translation>
    </message>
    <message>
        <source>Movable seeds</source>
        <translation>Semillas móviles</translation>
    </message>
    <message>
        <source>Start the streamlines along a line, whose ends can be dragged in the view</source>
        <translation>Iniciar las líneas de corriente sobre una línea, cuyos extremos se arrastran en la vista</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Mirror the half model</source>
        <translation>Reflejar el medio modelo</translation>
    </message>
    <message>
        <source>No flat side of the model has a slip condition.</source>
        <translation>Ningún lado plano del modelo tiene condición de deslizamiento.</translation>
    </message>
    <message>
        <source>Plot along a line</source>
        <translation>Graficar sobre una línea</translation>
    </message>
    <message>
        <source>Scale of the displacement surface</source>
        <translation>Escala de la superficie de desplazamiento</translation>
    </message>
    <message>
        <source>Hide them</source>
        <translation>Ocultarlos</translation>
    </message>
    <message>
        <source>Solids</source>
        <translation>Sólidos</translation>
    </message>
    <message>
        <source>How many times their size the displacements are drawn</source>
        <translation>Cuántas veces su tamaño se dibujan los desplazamientos</translation>
    </message>
    <message>
        <source>Deformation ×</source>
        <translation>Deformación ×</translation>
    </message>
    <message>
        <source>The scale must not be negative.</source>
        <translation>La escala no debe ser negativa.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>The solution</source>
        <translation>La solución</translation>
    </message>
    <message>
        <source>Animate the mode</source>
        <translation>Animar el modo</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Gris</translation>
    </message>
    <message>
        <source>Colour the gas too</source>
        <translation>Colorear también el gas</translation>
    </message>
</context>
<context>
    <name>zonda::gui::Document</name>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
</context>
<context>
    <name>zonda::gui::EntryMenu</name>
    <message>
        <source>Add to %1</source>
        <translation>Añadir a %1</translation>
    </message>
    <message>
        <source>%1, to extrude or revolve</source>
        <translation>%1, para extruir o revolucionar</translation>
    </message>
</context>
<context>
    <name>zonda::gui::ExportCommands</name>
    <message>
        <source>Width in pixels</source>
        <translation>Ancho en píxeles</translation>
    </message>
    <message>
        <source>Height in pixels</source>
        <translation>Alto en píxeles</translation>
    </message>
    <message>
        <source>Export View at An&amp;y Size…</source>
        <translation>Exportar vista a cualquier &amp;tamaño…</translation>
    </message>
    <message>
        <source>Save a picture of the view with as many pixels as you choose</source>
        <translation>Guardar una imagen de la vista con tantos píxeles como elija</translation>
    </message>
    <message>
        <source>Export Ani&amp;mation…</source>
        <translation>Exportar ani&amp;mación…</translation>
    </message>
    <message>
        <source>Save the view at each saved time, as frames or as a video</source>
        <translation>Guardar la vista en cada instante guardado, como cuadros o como video</translation>
    </message>
    <message>
        <source>The export failed.</source>
        <translation>La exportación falló.</translation>
    </message>
    <message>
        <source>Export Plot</source>
        <translation>Exportar gráfico</translation>
    </message>
    <message>
        <source>The export is saved.</source>
        <translation>Se guardó la exportación.</translation>
    </message>
    <message>
        <source>Export View</source>
        <translation>Exportar vista</translation>
    </message>
    <message>
        <source>Export Animation</source>
        <translation>Exportar animación</translation>
    </message>
    <message>
        <source>A video, in place of a folder of frames</source>
        <translation>Un video, en lugar de una carpeta de cuadros</translation>
    </message>
    <message>
        <source>A video needs ffmpeg, which is not installed</source>
        <translation>El video necesita ffmpeg, que no está instalado</translation>
    </message>
    <message>
        <source>Frames per second</source>
        <translation>Cuadros por segundo</translation>
    </message>
    <message>
        <source>Name a New Folder for the Frames</source>
        <translation>Nombre una carpeta nueva para los cuadros</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportando…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>An export is in progress.</source>
        <translation>Hay una exportación en curso.</translation>
    </message>
    <message>
        <source>Show the results of a run that has saved several times.</source>
        <translation>Muestre los resultados de un cálculo que haya guardado varios instantes.</translation>
    </message>
</context>
<context>
    <name>zonda::gui::FileCommands</name>
    <message>
        <source>Open Case</source>
        <translation>Abrir caso</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Casos</translation>
    </message>
    <message>
        <source>Import Geometry</source>
        <translation>Importar geometría</translation>
    </message>
    <message>
        <source>Save Case</source>
        <translation>Guardar caso</translation>
    </message>
    <message>
        <source>Run in Progress</source>
        <translation>Cálculo en curso</translation>
    </message>
    <message>
        <source>A run is in progress. Stop it?</source>
        <translation>Hay un cálculo en curso. ¿Desea detenerlo?</translation>
    </message>
    <message>
        <source>Its last state is kept as a checkpoint, from which it can be resumed.</source>
        <translation>Su último estado se conserva como punto de control, desde el que se puede reanudar.</translation>
    </message>
    <message>
        <source>Stop the Run</source>
        <translation>Detener el cálculo</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Cambios sin guardar</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>¿Desea guardar los cambios de %1?</translation>
    </message>
    <message>
        <source>The case could not be opened.</source>
        <translation>No se pudo abrir el caso.</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importar %1</translation>
    </message>
    <message>
        <source>Export View</source>
        <translation>Exportar vista</translation>
    </message>
    <message>
        <source>PNG pictures</source>
        <translation>Imágenes PNG</translation>
    </message>
    <message>
        <source>The picture could not be saved.</source>
        <translation>No se pudo guardar la imagen.</translation>
    </message>
    <message>
        <source>The picture is saved.</source>
        <translation>Se guardó la imagen.</translation>
    </message>
    <message>
        <source>The case could not be saved.</source>
        <translation>No se pudo guardar el caso.</translation>
    </message>
    <message>
        <source>case</source>
        <translation>caso</translation>
    </message>
    <message>
        <source>Geometry, meshes and airfoils</source>
        <translation>Geometrías, mallas y perfiles alares</translation>
    </message>
    <message>
        <source>The file could not be imported.</source>
        <translation>No se pudo importar el archivo.</translation>
    </message>
</context>
<context>
    <name>zonda::gui::GeometryView</name>
    <message>
        <source>Wall at rest (no condition)</source>
        <translation>Pared en reposo (sin condición)</translation>
    </message>
    <message>
        <source>Size: %1 · Edges: %2</source>
        <translation>Tamaño: %1 · Aristas: %2</translation>
    </message>
    <message>
        <source>Size: %1 · Faces: %2</source>
        <translation>Tamaño: %1 · Caras: %2</translation>
    </message>
    <message>
        <source>Out of date: the geometry has a problem, so this is the last one that could be built.</source>
        <translation>Desactualizada: la geometría tiene un problema, y esta es la última que se pudo construir.</translation>
    </message>
    <message>
        <source>The geometry appears here once it has been built. If it does not, see the Problems tab.</source>
        <translation>La geometría aparece aquí una vez construida. Si no aparece, mire la pestaña Problemas.</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Defecto</translation>
    </message>
    <message>
        <source>Import a CAD file, a surface or a mesh, or add shapes under Geometry.</source>
        <translation>Importe un archivo de CAD, una superficie o una malla, o añada formas en Geometría.</translation>
    </message>
    <message>
        <source>%1 (support)</source>
        <translation>%1 (apoyo)</translation>
    </message>
    <message>
        <source>%1 (load)</source>
        <translation>%1 (carga)</translation>
    </message>
    <message>
        <source>%1 (rigid body)</source>
        <translation>%1 (cuerpo rígido)</translation>
    </message>
    <message>
        <source>Elastic solid</source>
        <translation>Sólido elástico</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Sólido</translation>
    </message>
</context>
<context>
    <name>zonda::gui::HistoryPanel</name>
    <message>
        <source>Residuals</source>
        <translation>Residuos</translation>
    </message>
    <message>
        <source>Monitors</source>
        <translation>Monitores</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>Iteración</translation>
    </message>
    <message>
        <source>Time [s]</source>
        <translation>Tiempo [s]</translation>
    </message>
    <message>
        <source>Per step</source>
        <translation>Por paso</translation>
    </message>
</context>
<context>
    <name>zonda::gui::Inspector</name>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>The values of the monitors appear here during a run. Tick those to plot.</source>
        <translation>Los valores de los monitores aparecen aquí durante el cálculo. Marque los que quiera graficar.</translation>
    </message>
</context>
<context>
    <name>zonda::gui::JobStatus</name>
    <message>
        <source>Preparing the run…</source>
        <translation>Preparando el cálculo…</translation>
    </message>
    <message>
        <source>Pausing at the end of this step…</source>
        <translation>Pausando al final de este paso…</translation>
    </message>
    <message>
        <source>%1 · paused</source>
        <translation>%1 · en pausa</translation>
    </message>
    <message>
        <source>Stopping and saving the last state…</source>
        <translation>Deteniendo y guardando el último estado…</translation>
    </message>
    <message>
        <source>Meshing…</source>
        <translation>Mallando…</translation>
    </message>
    <message>
        <source>Building the geometry…</source>
        <translation>Construyendo la geometría…</translation>
    </message>
    <message>
        <source>about %1 s left</source>
        <translation>faltan unos %1 s</translation>
    </message>
    <message>
        <source>about %1 min left</source>
        <translation>faltan unos %1 min</translation>
    </message>
    <message>
        <source>about %1 h left</source>
        <translation>faltan unas %1 h</translation>
    </message>
</context>
<context>
    <name>zonda::gui::LatestTask</name>
    <message>
        <source>The computer ran out of memory.</source>
        <translation>El equipo se quedó sin memoria.</translation>
    </message>
    <message>
        <source>Use a coarser mesh.</source>
        <translation>Use una malla más gruesa.</translation>
    </message>
    <message>
        <source>Zonda met an internal fault: %1.</source>
        <translation>Zonda encontró un error interno: %1.</translation>
    </message>
    <message>
        <source>Save the case and report the fault with it.</source>
        <translation>Guarde el caso y adjúntelo al informar del error.</translation>
    </message>
</context>
<context>
    <name>zonda::gui::MainWindow</name>
    <message>
        <source>The change was not made.</source>
        <translation>No se hizo el cambio.</translation>
    </message>
    <message>
        <source>About Zonda</source>
        <translation>Acerca de Zonda</translation>
    </message>
    <message>
        <source>Zonda %1

Finite-element fluid dynamics.
Free software under the GNU General Public License, version 3.</source>
        <translation>Zonda %1

Dinámica de fluidos por elementos finitos.
Software libre bajo la Licencia Pública General de GNU, versión 3.</translation>
    </message>
    <message>
        <source>Picked faces have moved with the geometry.</source>
        <translation>Las caras elegidas se movieron con la geometría.</translation>
    </message>
    <message>
        <source>Check these groups in the view: %1.</source>
        <translation>Revise estos grupos en la vista: %1.</translation>
    </message>
</context>
<context>
    <name>zonda::gui::MeshView</name>
    <message>
        <source>There is no mesh yet. Press Mesh to see it before you run.</source>
        <translation>Todavía no hay malla. Pulse Mallar para verla antes de calcular.</translation>
    </message>
    <message>
        <source>Cells: %1 · Nodes: %2</source>
        <translation>Celdas: %1 · Nodos: %2</translation>
    </message>
    <message>
        <source>Out of date: the case has changed since this mesh was made.</source>
        <translation>Desactualizada: el caso cambió desde que se generó esta malla.</translation>
    </message>
    <message>
        <source>Worst cells: %1</source>
        <translation>Peores celdas: %1</translation>
    </message>
</context>
<context>
    <name>zonda::gui::MessageTabs</name>
    <message>
        <source>Plots</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Problemas (%1)</translation>
    </message>
</context>
<context>
    <name>zonda::gui::NumberField</name>
    <message>
        <source>This comma could mark decimals or thousands. Write a point, or leave it out.</source>
        <translation>Esta coma podría separar decimales o miles. Escriba un punto, u omítala.</translation>
    </message>
    <message>
        <source>Write a number without a unit, such as 0.25.</source>
        <translation>Escriba un número sin unidad, como 0.25.</translation>
    </message>
</context>
<context>
    <name>zonda::gui::OnePageWizard</name>
    <message>
        <source>Create &amp;and Run</source>
        <translation>Crear y &amp;calcular</translation>
    </message>
    <message>
        <source>Save the case as</source>
        <translation>Guardar el caso como</translation>
    </message>
    <message>
        <source>Station %1:</source>
        <translation>Sección %1:</translation>
    </message>
    <message>
        <source>Give the case the name of a file that does not exist yet.</source>
        <translation>Dé al caso el nombre de un archivo que aún no exista.</translation>
    </message>
</context>
<context>
    <name>zonda::gui::PlaneControl</name>
    <message>
        <source>Position of the plane</source>
        <translation>Posición del plano</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>The axis at right angles to the plane</source>
        <translation>El eje perpendicular al plano</translation>
    </message>
</context>
<context>
    <name>zonda::gui::Plot</name>
    <message>
        <source>Export as %1…</source>
        <translation>Exportar como %1…</translation>
    </message>
    <message>
        <source>Undo the Zoom</source>
        <translation>Deshacer el zoom</translation>
    </message>
    <message>
        <source>Export the plot. The wheel zooms it, and a double click shows it all.</source>
        <translation>Exportar el gráfico. La rueda lo amplía, y un doble clic lo muestra entero.</translation>
    </message>
</context>
<context>
    <name>zonda::gui::Results</name>
    <message>
        <source>Iteration %1</source>
        <translation>Iteración %1</translation>
    </message>
    <message>
        <source>Step %1, t = %2 s</source>
        <translation>Paso %1, t = %2 s</translation>
    </message>
</context>
<context>
    <name>zonda::gui::ResultsView</name>
    <message>
        <source>Drawing the flow…</source>
        <translation>Dibujando el flujo…</translation>
    </message>
    <message>
        <source>There are no results yet. Press Run to watch the flow.</source>
        <translation>Todavía no hay resultados. Pulse Calcular para ver el flujo.</translation>
    </message>
    <message>
        <source>%1 · the run has not finished</source>
        <translation>%1 · el cálculo no ha terminado</translation>
    </message>
    <message>
        <source>Out of date: the case has changed since this run began.</source>
        <translation>Desactualizado: el caso cambió desde que empezó este cálculo.</translation>
    </message>
    <message>
        <source>The run failed here</source>
        <translation>El cálculo falló aquí</translation>
    </message>
    <message>
        <source>Waiting for the first fields…</source>
        <translation>Esperando los primeros campos…</translation>
    </message>
</context>
<context>
    <name>zonda::gui::RunCommands</name>
    <message>
        <source>The run was stopped before it began to solve.</source>
        <translation>El cálculo se detuvo antes de empezar a resolver.</translation>
    </message>
    <message>
        <source>The run failed.</source>
        <translation>El cálculo falló.</translation>
    </message>
    <message>
        <source>The mesh could not be made.</source>
        <translation>No se pudo generar la malla.</translation>
    </message>
    <message>
        <source>The case cannot be run yet.</source>
        <translation>El caso todavía no se puede calcular.</translation>
    </message>
    <message>
        <source>Save the Case: Its Results Go Beside It</source>
        <translation>Guardar el caso: los resultados van a su lado</translation>
    </message>
    <message>
        <source>Meshing was stopped.</source>
        <translation>Se detuvo el mallado.</translation>
    </message>
    <message>
        <source>A run is in progress.</source>
        <translation>Hay un cálculo en curso.</translation>
    </message>
    <message>
        <source>The mesh is being made.</source>
        <translation>Se está generando la malla.</translation>
    </message>
    <message>
        <source>Nothing is being solved.</source>
        <translation>No se está calculando nada.</translation>
    </message>
    <message>
        <source>This case has never been run.</source>
        <translation>Este caso nunca se calculó.</translation>
    </message>
    <message>
        <source>C&amp;ontinue</source>
        <translation>C&amp;ontinuar</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pausar</translation>
    </message>
    <message>
        <source>These results are unfinished. To go on, choose Resume from Checkpoint in the Solve menu.</source>
        <translation>Estos resultados están inconclusos. Para seguir, elija Reanudar desde el punto de control en el menú Cálculo.</translation>
    </message>
    <message>
        <source>The results are in %1</source>
        <translation>Los resultados están en %1</translation>
    </message>
    <message>
        <source>The geometry could not be built.</source>
        <translation>No se pudo construir la geometría.</translation>
    </message>
    <message>
        <source>The run goes on with the changed case.</source>
        <translation>El cálculo sigue con el caso modificado.</translation>
    </message>
    <message>
        <source>The change cannot be applied, so the run stays paused.</source>
        <translation>El cambio no se puede aplicar, así que el cálculo sigue en pausa.</translation>
    </message>
    <message>
        <source>Apply and C&amp;ontinue</source>
        <translation>Aplicar y c&amp;ontinuar</translation>
    </message>
</context>
<context>
    <name>zonda::gui::SegmentControl</name>
    <message>
        <source>%1, in metres</source>
        <translation>%1, en metros</translation>
    </message>
</context>
<context>
    <name>zonda::gui::SelectionBar</name>
    <message>
        <source>Condition</source>
        <translation>Condición</translation>
    </message>
    <message>
        <source>Give the selected faces a boundary condition</source>
        <translation>Dar una condición de contorno a las caras seleccionadas</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>Monitor</translation>
    </message>
    <message>
        <source>Measure a force or a flow on the selected faces</source>
        <translation>Medir una fuerza o un caudal en las caras seleccionadas</translation>
    </message>
    <message>
        <source>Refine</source>
        <translation>Refinar</translation>
    </message>
    <message>
        <source>Make the cells smaller near the selected faces</source>
        <translation>Reducir las celdas cerca de las caras seleccionadas</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Agrupar</translation>
    </message>
    <message>
        <source>Give the selected faces a name</source>
        <translation>Dar un nombre a las caras seleccionadas</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Ocultar</translation>
    </message>
    <message>
        <source>Show All</source>
        <translation>Mostrar todo</translation>
    </message>
    <message>
        <source>Show the hidden faces again</source>
        <translation>Volver a mostrar las caras ocultas</translation>
    </message>
    <message>
        <source>Selected: %1</source>
        <translation>Seleccionadas: %1</translation>
    </message>
    <message>
        <source>Click an edge; Ctrl+click for more.</source>
        <translation>Haga clic en una arista; Ctrl+clic para más.</translation>
    </message>
    <message>
        <source>Click a face; Ctrl+click for more.</source>
        <translation>Haga clic en una cara; Ctrl+clic para más.</translation>
    </message>
    <message>
        <source>Ctrl+drag selects all that lies in a box. A double click selects faces that join smoothly.</source>
        <translation>Ctrl+arrastrar selecciona todo lo que queda en un recuadro. Un doble clic selecciona las caras que se unen sin pliegue.</translation>
    </message>
    <message>
        <source>Hide the selected faces, to reach those behind them</source>
        <translation>Ocultar las caras seleccionadas, para llegar a las de atrás</translation>
    </message>
    <message>
        <source>Click faces in the Geometry view first.</source>
        <translation>Primero haga clic en caras de la vista Geometría.</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Capas</translation>
    </message>
    <message>
        <source>Grow thin cells on the selected walls</source>
        <translation>Generar celdas delgadas sobre las paredes seleccionadas</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>Apoyo</translation>
    </message>
    <message>
        <source>Hold the selected faces of a solid</source>
        <translation>Sujetar las caras seleccionadas de un sólido</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Carga</translation>
    </message>
    <message>
        <source>Put a load on the selected faces of a solid</source>
        <translation>Cargar las caras seleccionadas de un sólido</translation>
    </message>
</context>
<context>
    <name>zonda::gui::SettingEditor</name>
    <message>
        <source>Use the faces selected in the view</source>
        <translation>Usar las caras seleccionadas</translation>
    </message>
    <message>
        <source>Forget the picked faces</source>
        <translation>Descartar las caras elegidas</translation>
    </message>
    <message>
        <source>Choose from the names of the faces</source>
        <translation>Elegir entre los nombres de las caras</translation>
    </message>
    <message>
        <source>Picked: %1</source>
        <translation>Elegidas: %1</translation>
    </message>
    <message>
        <source>There is no geometry yet.</source>
        <translation>Todavía no hay geometría.</translation>
    </message>
    <message>
        <source>Click faces in the Geometry view first.</source>
        <translation>Primero haga clic en caras de la vista Geometría.</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Cambiar %1</translation>
    </message>
    <message>
        <source>(not given)</source>
        <translation>(sin indicar)</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>Elegir un archivo</translation>
    </message>
    <message>
        <source>Take the values from a CSV file</source>
        <translation>Tomar los valores de un archivo CSV</translation>
    </message>
    <message>
        <source>Choose a name</source>
        <translation>Elegir un nombre</translation>
    </message>
    <message>
        <source>There is none yet</source>
        <translation>Aún no hay ninguno</translation>
    </message>
    <message>
        <source>a list, as in 10; 20; 30</source>
        <translation>una lista, como 10; 20; 30</translation>
    </message>
    <message>
        <source>or from</source>
        <translation>o desde</translation>
    </message>
    <message>
        <source>to</source>
        <translation>hasta</translation>
    </message>
    <message>
        <source>how many</source>
        <translation>cuántos</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>paso %1</translation>
    </message>
</context>
<context>
    <name>zonda::gui::SettingsForm</name>
    <message>
        <source>A unit may follow the value: %1.</source>
        <translation>El valor puede ir seguido de una unidad: %1.</translation>
    </message>
    <message>
        <source>It may be an expression in %1.</source>
        <translation>Puede ser una expresión en %1.</translation>
    </message>
    <message>
        <source>Key in the case file: %1</source>
        <translation>Clave en el archivo del caso: %1</translation>
    </message>
    <message>
        <source>Solve this physics</source>
        <translation>Resolver esta física</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Cambiar %1</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Quitar %1</translation>
    </message>
    <message>
        <source>This is needed.</source>
        <translation>Este dato es necesario.</translation>
    </message>
    <message>
        <source>Give one of these: %1.</source>
        <translation>Indique uno de estos datos: %1.</translation>
    </message>
    <message>
        <source>The case has no parameters. Add one under Parameters, and type its name in any field that is to vary.</source>
        <translation>El caso no tiene parámetros. Añada uno en Parámetros, y escriba su nombre en cada campo que deba variar.</translation>
    </message>
</context>
<context>
    <name>zonda::gui::SetupTree</name>
    <message>
        <source>Setup</source>
        <translation>Configuración</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>The geometry is built.</source>
        <translation>La geometría está construida.</translation>
    </message>
    <message>
        <source>The mesh is up to date.</source>
        <translation>La malla está al día.</translation>
    </message>
    <message>
        <source>The case has changed since the mesh was made.</source>
        <translation>El caso cambió desde que se generó la malla.</translation>
    </message>
    <message>
        <source>The case has changed since the run began.</source>
        <translation>El caso cambió desde que empezó el cálculo.</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>Renombrar %1</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Quitar %1</translation>
    </message>
    <message>
        <source>This step is complete.</source>
        <translation>Este paso está completo.</translation>
    </message>
    <message>
        <source>Choose a list in the tree first, such as the shapes or the boundaries.</source>
        <translation>Elija primero una lista del árbol, como las formas o los contornos.</translation>
    </message>
    <message>
        <source>Only an entry with a name can be renamed.</source>
        <translation>Solo se puede renombrar un elemento que tenga nombre.</translation>
    </message>
    <message>
        <source>Only an entry of a list can be removed.</source>
        <translation>Solo se puede quitar un elemento de una lista.</translation>
    </message>
    <message>
        <source>Apply Earlier</source>
        <translation>Aplicar antes</translation>
    </message>
    <message>
        <source>Apply Later</source>
        <translation>Aplicar después</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>Mover %1</translation>
    </message>
</context>
<context>
    <name>zonda::gui::StartCommands</name>
    <message>
        <source>Start &amp;Page</source>
        <translation>&amp;Página de inicio</translation>
    </message>
    <message>
        <source>Show the wizards, recent cases and examples, or go back to the case</source>
        <translation>Mostrar los asistentes, los casos recientes y los ejemplos, o volver al caso</translation>
    </message>
    <message>
        <source>Unsaved changes cannot be kept safe from a crash. Save often.</source>
        <translation>Los cambios sin guardar no se pueden proteger de un cierre inesperado. Guarde a menudo.</translation>
    </message>
    <message>
        <source>New Case</source>
        <translation>Caso nuevo</translation>
    </message>
    <message>
        <source>What is to be done with %1?</source>
        <translation>¿Qué desea hacer con %1?</translation>
    </message>
    <message>
        <source>Only Import It</source>
        <translation>Solo importarlo</translation>
    </message>
    <message>
        <source>The example could not be copied.</source>
        <translation>No se pudo copiar el ejemplo.</translation>
    </message>
    <message>
        <source>This is your own copy of the example. Press Run to solve it.</source>
        <translation>Esta es su propia copia del ejemplo. Pulse Calcular para resolverlo.</translation>
    </message>
    <message>
        <source>Your changes are back.</source>
        <translation>Se recuperaron sus cambios.</translation>
    </message>
    <message>
        <source>They are not in the case&apos;s file until you save.</source>
        <translation>No estarán en el archivo del caso hasta que guarde.</translation>
    </message>
    <message>
        <source>Choose the Geometry</source>
        <translation>Elegir la geometría</translation>
    </message>
    <message>
        <source>CAD files, surfaces and meshes</source>
        <translation>Archivos de CAD, superficies y mallas</translation>
    </message>
    <message>
        <source>Airfoil Polar…</source>
        <translation>Polar de un perfil…</translation>
    </message>
    <message>
        <source>Lift and drag over a range of angles, in seconds</source>
        <translation>Sustentación y resistencia por ángulos, en segundos</translation>
    </message>
    <message>
        <source>Wing or Rotor…</source>
        <translation>Ala o rotor…</translation>
    </message>
    <message>
        <source>Lift, drag or power, from a table of stations</source>
        <translation>Fuerzas y potencia, desde una tabla de secciones</translation>
    </message>
</context>
<context>
    <name>zonda::gui::StartPage</name>
    <message>
        <source>Begin here, or drop a case or a CAD file on this page.</source>
        <translation>Empiece aquí, o suelte un caso o un archivo CAD sobre esta página.</translation>
    </message>
    <message>
        <source>Recent cases</source>
        <translation>Casos recientes</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Ejemplos</translation>
    </message>
    <message>
        <source>Each opens as a copy of your own, ready to run.</source>
        <translation>Cada uno se abre como una copia propia, lista para calcular.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Zonda ended unexpectedly, with unsaved changes to %1 (%2).</source>
        <translation>Zonda terminó de forma inesperada, con cambios sin guardar en %1 (%2).</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
</context>
<context>
    <name>zonda::gui::StudyTab</name>
    <message>
        <source>Show This Run</source>
        <translation>Mostrar este cálculo</translation>
    </message>
    <message>
        <source>Compare Two Runs…</source>
        <translation>Comparar dos cálculos…</translation>
    </message>
    <message>
        <source>Table of runs</source>
        <translation>Tabla de cálculos</translation>
    </message>
    <message>
        <source>Table of error bars</source>
        <translation>Tabla de barras de error</translation>
    </message>
    <message>
        <source>The value to plot</source>
        <translation>El valor que se grafica</translation>
    </message>
    <message>
        <source>The parameter along the plot</source>
        <translation>El parámetro a lo largo del gráfico</translation>
    </message>
    <message>
        <source>Select two runs in the table, with Ctrl held down.</source>
        <translation>Seleccione dos cálculos en la tabla, con Ctrl pulsada.</translation>
    </message>
    <message>
        <source>against %1</source>
        <translation>según %1</translation>
    </message>
    <message>
        <source>Its checks say: %1</source>
        <translation>Sus comprobaciones dicen: %1</translation>
    </message>
</context>
<context>
    <name>zonda::gui::TextTable</name>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
</context>
<context>
    <name>zonda::gui::TimeBar</name>
    <message>
        <source>Play the Saved Times</source>
        <translation>Reproducir los instantes guardados</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
</context>
<context>
    <name>zonda::gui::TrustPanel</name>
    <message>
        <source>How far to trust it</source>
        <translation>Cuánto confiar</translation>
    </message>
    <message>
        <source>When a run ends, it is judged here.</source>
        <translation>Al terminar un cálculo, aquí se lo evalúa.</translation>
    </message>
</context>
<context>
    <name>zonda::gui::UnitQuestion</name>
    <message>
        <source>Reading %1…</source>
        <translation>Leyendo %1…</translation>
    </message>
    <message>
        <source>Unit of Length</source>
        <translation>Unidad de longitud</translation>
    </message>
    <message>
        <source>%1 states no unit. In which was it drawn?</source>
        <translation>%1 no indica su unidad. ¿En cuál se dibujó?</translation>
    </message>
    <message>
        <source>It then measures %1.</source>
        <translation>Entonces mide %1.</translation>
    </message>
</context>
<context>
    <name>zonda::gui::ValuesTable</name>
    <message>
        <source>Monitor</source>
        <translation>Monitor</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Tick a value to plot it.</source>
        <translation>Marque un valor para graficarlo.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
</context>
<context>
    <name>zonda::gui::Viewport</name>
    <message>
        <source>Geometry</source>
        <translation>Geometría</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>Malla</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Fit to Window</source>
        <translation>Ajustar a la ventana</translation>
    </message>
    <message>
        <source>Oblique View</source>
        <translation>Vista oblicua</translation>
    </message>
    <message>
        <source>Look Along x</source>
        <translation>Mirar según x</translation>
    </message>
    <message>
        <source>Look Along y</source>
        <translation>Mirar según y</translation>
    </message>
    <message>
        <source>Look Along z</source>
        <translation>Mirar según z</translation>
    </message>
    <message>
        <source>See Through Outer Faces</source>
        <translation>Ver a través de las caras exteriores</translation>
    </message>
    <message>
        <source>Two Views Side by Side</source>
        <translation>Dos vistas lado a lado</translation>
    </message>
    <message>
        <source>Cut Through the Mesh</source>
        <translation>Cortar la malla</translation>
    </message>
</context>
<context>
    <name>zonda::gui::WingWizard</name>
    <message>
        <source>Wing or Rotor</source>
        <translation>Ala o rotor</translation>
    </message>
    <message>
        <source>Wing</source>
        <translation>Ala</translation>
    </message>
    <message>
        <source>Wind turbine</source>
        <translation>Aerogenerador</translation>
    </message>
    <message>
        <source>Propeller</source>
        <translation>Hélice</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Clase</translation>
    </message>
    <message>
        <source>Position [m]</source>
        <translation>Posición [m]</translation>
    </message>
    <message>
        <source>Chord [m]</source>
        <translation>Cuerda [m]</translation>
    </message>
    <message>
        <source>Twist [°]</source>
        <translation>Torsión [°]</translation>
    </message>
    <message>
        <source>Airfoil</source>
        <translation>Perfil alar</translation>
    </message>
    <message>
        <source>Offset [m]</source>
        <translation>Retroceso [m]</translation>
    </message>
    <message>
        <source>Rise [m]</source>
        <translation>Elevación [m]</translation>
    </message>
    <message>
        <source>From root to tip. The airfoil is a NACA number or a file; if empty, that of the row above.</source>
        <translation>De la raíz a la punta. El perfil es un número NACA o un archivo; si falta, el de la fila de arriba.</translation>
    </message>
    <message>
        <source>&amp;Import Table…</source>
        <translation>&amp;Importar tabla…</translation>
    </message>
    <message>
        <source>Type in the last row to add a station, or</source>
        <translation>Escriba en la última fila para agregar una sección, o</translation>
    </message>
    <message>
        <source>Air</source>
        <translation>Aire</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Agua</translation>
    </message>
    <message>
        <source>Fluid</source>
        <translation>Fluido</translation>
    </message>
    <message>
        <source>Speed of the stream [m/s]</source>
        <translation>Velocidad de la corriente [m/s]</translation>
    </message>
    <message>
        <source>Angle of attack, or pitch [°]</source>
        <translation>Ángulo de ataque, o paso [°]</translation>
    </message>
    <message>
        <source>Blades</source>
        <translation>Palas</translation>
    </message>
    <message>
        <source>Rotation [rpm]</source>
        <translation>Rotación [rpm]</translation>
    </message>
    <message>
        <source>Choose the Table of Stations</source>
        <translation>Elija la tabla de secciones</translation>
    </message>
    <message>
        <source>Panels: %1. Reynolds number at the tip: %2.</source>
        <translation>Paneles: %1. Número de Reynolds en la punta: %2.</translation>
    </message>
    <message>
        <source>Tip-speed ratio: %1.</source>
        <translation>Relación de velocidad de punta: %1.</translation>
    </message>
    <message>
        <source>The run gives power and thrust, while the flow stays attached.</source>
        <translation>El cálculo da la potencia y el empuje, mientras el flujo siga adherido.</translation>
    </message>
    <message>
        <source>The table is one half of the wing. The run gives lift and drag, while the flow stays attached.</source>
        <translation>La tabla es una mitad del ala. El cálculo da la sustentación y la resistencia, mientras el flujo siga adherido.</translation>
    </message>
    <message>
        <source>At Mach %1 the air is compressed, which panels leave out.</source>
        <translation>A Mach %1 el aire se comprime, lo que los paneles omiten.</translation>
    </message>
</context>
<context>
    <name>zonda::gui::Wizard</name>
    <message>
        <source>External Flow…</source>
        <translation>Flujo externo…</translation>
    </message>
    <message>
        <source>Drag and wake of a body, from its CAD file</source>
        <translation>Resistencia y estela de un cuerpo, desde su CAD</translation>
    </message>
    <message>
        <source>Internal Flow…</source>
        <translation>Flujo interno…</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Atrás</translation>
    </message>
    <message>
        <source>C&amp;reate</source>
        <translation>C&amp;rear</translation>
    </message>
    <message>
        <source>Geometry</source>
        <translation>Geometría</translation>
    </message>
    <message>
        <source>The file states no unit. In which was it drawn?</source>
        <translation>El archivo no indica su unidad. ¿En cuál se dibujó?</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Mesh and run</source>
        <translation>Malla y cálculo</translation>
    </message>
    <message>
        <source>Begin coarse. An answer can be trusted once a finer mesh no longer changes it.</source>
        <translation>Empiece con una malla gruesa. Un resultado es confiable cuando una malla más fina ya no lo cambia.</translation>
    </message>
    <message>
        <source>How fine?</source>
        <translation>¿Qué tan fina?</translation>
    </message>
    <message>
        <source>Coarse: a first look</source>
        <translation>Gruesa: un primer vistazo</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Fine</source>
        <translation>Fina</translation>
    </message>
    <message>
        <source>Save the case as</source>
        <translation>Guardar el caso como</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Paso %1 de %2</translation>
    </message>
    <message>
        <source>Create &amp;and Run</source>
        <translation>Crear y &amp;calcular</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>&amp;Siguiente</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>Leyendo %1…</translation>
    </message>
    <message>
        <source>Building the geometry…</source>
        <translation>Construyendo la geometría…</translation>
    </message>
    <message>
        <source>Cells: about %1
Memory to solve: about %2
Time on one core: about %3</source>
        <translation>Celdas: unas %1
Memoria para calcular: unos %2
Tiempo en un núcleo: unos %3</translation>
    </message>
    <message>
        <source>Give the case a file name.</source>
        <translation>Dé un nombre de archivo al caso.</translation>
    </message>
    <message>
        <source>That file exists already. Choose another name.</source>
        <translation>Ese archivo ya existe. Elija otro nombre.</translation>
    </message>
    <message>
        <source>Pressure loss in a pipe, valve or manifold</source>
        <translation>Pérdida de presión en un tubo, una válvula o un colector</translation>
    </message>
    <message>
        <source>This file holds an airfoil. Import it from the File menu, which puts it in a 2D tunnel.</source>
        <translation>Este archivo contiene un perfil alar. Impórtelo desde el menú Archivo, que lo pone en un túnel 2D.</translation>
    </message>
    <message>
        <source>Along %1: %2</source>
        <translation>Según %1: %2</translation>
    </message>
    <message>
        <source>If that is not its real size, export it again with the right unit.</source>
        <translation>Si ese no es su tamaño real, expórtelo de nuevo con la unidad correcta.</translation>
    </message>
    <message>
        <source>Fluid-Structure Interaction…</source>
        <translation>Interacción fluido-estructura…</translation>
    </message>
    <message>
        <source>A part that bends or swings in a stream</source>
        <translation>Una pieza que se dobla u oscila en una corriente</translation>
    </message>
    <message>
        <source>Heat Transfer…</source>
        <translation>Transferencia de calor…</translation>
    </message>
    <message>
        <source>A hot part, cooled by a stream or by still air</source>
        <translation>Una pieza caliente, en una corriente o en aire quieto</translation>
    </message>
    <message>
        <source>Dispersion…</source>
        <translation>Dispersión…</translation>
    </message>
    <message>
        <source>Where the wind takes a pollutant</source>
        <translation>Adónde lleva el viento un contaminante</translation>
    </message>
    <message>
        <source>High-Speed Flow…</source>
        <translation>Flujo a alta velocidad…</translation>
    </message>
    <message>
        <source>Shocks and nozzles: a gas above Mach 0.3</source>
        <translation>Choques y toberas: un gas sobre Mach 0.3</translation>
    </message>
    <message>
        <source>Tank or Channel…</source>
        <translation>Tanque o canal…</translation>
    </message>
    <message>
        <source>Sloshing, surges and spillways: where the water goes</source>
        <translation>Chapoteo, ondas y vertederos: adónde va el agua</translation>
    </message>
</context>
</TS>
