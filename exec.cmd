@rem npm start begins with exec, which the Windows shell lacks. This stands in for it.
@%*
